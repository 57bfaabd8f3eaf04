package sonde.api.workflow;

import java.util.List;

/**
 * A declared key.
 *
 * @param label what help shows for its value, such as {@code FILE} or {@code N}; empty for a switch
 * @param isList whether it takes several values
 * @param isRequired whether a study that uses its plug-in must give it
 * @param defaults the items of its default; none if it has none
 * @param options the values allowed; none if any is
 */
public record SettingInfo(
        String key,
        String label,
        String description,
        boolean isList,
        boolean isRequired,
        List<String> defaults,
        List<String> options) {}
