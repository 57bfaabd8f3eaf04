package sonde.pipe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import sonde.answer.TargetRows;
import sonde.api.Settings;
import sonde.api.workflow.Command;
import sonde.api.workflow.Outcome;
import sonde.api.workflow.Session;
import sonde.workflow.command.CommandScope;
import sonde.workflow.command.Fit;

/**
 * One request to a result's fit. Python sends the study, with the folder in which it has {@code saved} its files, only
 * once an empty result has shown that this process does not hold the fit.
 */
record Prediction(BundleContext context, Session session, Message request, Relay relay) {
    private static final String NAME = "predict";

    Message fromHeld(Fit fit, Settings study) {
        return asCommand(study, scope -> estimated(fit, scope));
    }

    Message fromStudy(Fits fits, Settings given) {
        String id = request.text("fit");
        return asCommand(fits.adopt(id, Path.of(request.text("saved")), given), scope -> {
            Fit fit = new Fit(scope, request.texts("sensors"));
            fits.keep(id, new Fits.Held(scope.study().without("data"), fit));
            Map<String, Object> provenance = scope.provenance().tree();
            return (request.has("estimates") ? estimated(fit, scope) : Message.of("result"))
                    .with("readings", fit.readings())
                    .with("targets", fit.targets())
                    .with("provenance", provenance);
        });
    }

    Message readings(Settings study) {
        return asCommand(
                study, scope -> Message.of("result").with("readings", Fit.readings(scope, request.texts("sensors"))));
    }

    private Message estimated(Fit fit, CommandScope scope) {
        fit.prepare(scope);
        relay.unmute();
        TargetRows estimates = fit.estimates(scope);
        Doubles.write(estimates.values(), Path.of(request.text("estimates")));
        return Message.of("result").with("cases", estimates.labels());
    }

    /** Only a command is given the plug-ins and the threads of its study. */
    private Message asCommand(Settings study, Function<CommandScope, Message> work) {
        Message[] reply = new Message[1];
        Command command = new Command() {
            @Override
            public Outcome run(Context scope) {
                reply[0] = work.apply((CommandScope) scope);
                return new Outcome("", List.of());
            }

            @Override
            public String example() {
                return "";
            }
        };
        ServiceRegistration<Command> offer = context.registerService(
                Command.class,
                command,
                FrameworkUtil.asDictionary(Map.of("sonde.name", NAME, "sonde.description", "")));
        try {
            // The result has said already what there is to say of the study.
            relay.mute();
            session.run(NAME, study, relay);
            return reply[0];
        } finally {
            offer.unregister();
        }
    }
}
