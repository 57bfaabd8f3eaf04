package sonde.study.plugin;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import sonde.api.Settings;
import sonde.api.SondeException;

/**
 * A plug-in that a run holds, with its checked table. Calls made through it turn the plug-in's faults into a failure
 * that names it.
 *
 * @param settings its own keys, without {@code name}
 */
public record Chosen<T>(Plugin plugin, T service, Settings settings) {
    public String name() {
        return plugin.name();
    }

    /** Calls the service. */
    public <R> R call(Function<T, R> action) {
        return guard(() -> requireNonNull(action.apply(service), "it gave no answer (null)"));
    }

    /** Runs code that calls the service, or something that the service made. */
    public <R> R guard(Supplier<R> action) {
        try {
            return action.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw blame(e);
        }
    }

    /** Wraps something that the service made, so that every call to it is guarded. */
    public <I> I guarded(Class<I> contract, I target) {
        return contract.cast(Proxy.newProxyInstance(
                contract.getClassLoader(), new Class<?>[] {contract}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        Throwable thrown = requireNonNull(e.getCause());
                        boolean declared = thrown instanceof Exception && !(thrown instanceof RuntimeException);
                        throw declared || thrown instanceof OutOfMemoryError ? thrown : blame(thrown);
                    }
                }));
    }

    /**
     * The failure for an answer that breaks the plug-in's contract.
     *
     * @param complaint the rest of a sentence whose subject is the plug-in, such as {@code gave a score of NaN}
     */
    public SondeException fault(String complaint) {
        return new SondeException(sentence(complaint));
    }

    /** What to throw for something that the plug-in threw. */
    public RuntimeException blame(Throwable thrown) {
        if (thrown instanceof SondeException
                || thrown instanceof CancellationException
                || thrown instanceof InvalidPathException) {
            return (RuntimeException) thrown;
        }
        String detail = Objects.requireNonNullElse(
                thrown.getMessage(), thrown.getClass().getSimpleName());
        String cause = thrown instanceof LinkageError ? "cannot load or link its code: " : "failed: ";
        return new SondeException(sentence(cause + detail), thrown);
    }

    private String sentence(String complaint) {
        return "The " + plugin.kind().name() + " '" + name() + "' " + complaint + (complaint.endsWith(".") ? "" : ".")
                + " The fault lies in the bundle " + plugin.bundle() + " " + plugin.version() + ".";
    }
}
