package sonde.api.workflow;

import java.util.List;

/**
 * An installed plug-in.
 *
 * @param kind such as {@code model} or {@code criterion}; also the name of its table in a study
 * @param bundle the symbolic name and version of its bundle
 */
public record PluginInfo(String kind, String name, String description, String bundle, List<SettingInfo> settings) {}
