package sonde.pestmodel;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import sonde.api.InputException;
import sonde.api.Monitor;
import sonde.pest.control.PestCase;
import sonde.pest.control.PestParameter;
import sonde.programs.Executables;

/**
 * What of a control file decides its runs. Weights, groups and forecasts do not, so stored runs outlive a change of
 * them. Nor can all of its folder count, since people keep their tables and logs there. Stores keep these facts, so
 * their spelling must not change.
 */
final class CaseIdentity {
    private static final List<String> OPTIONS =
            List.of("dpoint", "tpl_force_decimal", "fill_tpl_zeros", "additional_ins_delimiters");

    private CaseIdentity() {}

    static Map<String, String> of(PestCase control, ModelFiles files, CommandLines commands, Path copied) {
        Map<String, String> facts = new TreeMap<>();
        facts.put("commands", String.join(" ; ", commands.lines()));
        List<Path> exchanged = files.exchanged();
        facts.put("inputs and outputs", digest(exchanged.stream().map(CaseIdentity::spelled)));
        Stream.concat(files.sources().stream(), commands.named().stream())
                .filter(file -> !exchanged.contains(copied.relativize(file)))
                .forEach(file -> facts.put("file " + spelled(copied.relativize(file)), Executables.checksum(file)));
        OPTIONS.forEach(key -> control.options().value(key).ifPresent(value -> facts.put(key, value.text())));
        facts.put("parameter data", digest(control.parameters().stream().map(CaseIdentity::spelled)));
        facts.put("prior", prior(control));
        if (!PestPrior.keepsToBounds(control)) {
            facts.put(PestPrior.BOUNDS, "false");
        }
        if (files.outputs().stream().anyMatch(output -> output.instructions().wasReadOtherwise())) {
            facts.put("corrected instructions", "read w, and a value before a marker, otherwise than PEST++ does");
        }
        if (new EarlierResults(control).wereMistakenIn(copied)) {
            facts.put(
                    "corrected copies",
                    "hid the model's own files from its runs, if they were named like PEST's results");
        }
        return facts;
    }

    private static String spelled(Path relative) {
        return relative.toString().replace('\\', '/');
    }

    private static String spelled(PestParameter parameter) {
        return String.join(" ", parameter.name(), parameter.treatment().name(), parameter.parent())
                + spelled(
                        parameter.value(),
                        parameter.lower(),
                        parameter.upper(),
                        parameter.scale(),
                        parameter.offset(),
                        parameter.mean().orElse(parameter.value()));
    }

    /** {@code Double.toString} differs between JDKs. */
    private static String spelled(double... values) {
        return Arrays.stream(values).mapToObj(Double::toHexString).collect(Collectors.joining(" ", " ", ""));
    }

    private static String prior(PestCase control) {
        try {
            return digest(control.prior(Monitor.SILENT).blocks().stream()
                    .flatMap(block -> Stream.concat(
                            block.names().stream(),
                            Arrays.stream(block.values()).map(row -> Integer.toString(Arrays.hashCode(row))))));
        } catch (InputException e) {
            // The study may have a prior of its own. If it has not, making this one gives the same error.
            return "none";
        }
    }

    private static String digest(Stream<String> texts) {
        CRC32C crc = new CRC32C();
        texts.forEach(text -> crc.update((text + "\n").getBytes(StandardCharsets.UTF_8)));
        return "CRC-32C " + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
