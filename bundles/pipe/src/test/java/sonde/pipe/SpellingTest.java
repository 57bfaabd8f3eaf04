package sonde.pipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.workflow.PluginInfo;
import sonde.api.workflow.SettingInfo;
import sonde.api.workflow.Workflow;

class SpellingTest {
    private static final List<SettingInfo> KEYS = List.of(
            key("min-distance", "LENGTH"),
            new SettingInfo("every", "PERIOD", "Each day, month or year", false, false, List.of(), List.of()),
            key("out", "DIR"),
            key("plain", ""),
            key("primary", "GLOB"),
            key("search", "NAME"),
            key("scale", "HOW", "none", "prior"));
    private static final List<PluginInfo> PLUGINS = List.of(new PluginInfo("search", "greedy", "", "", List.of()));

    private final Workflow workflow = (Workflow) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Workflow.class},
            (proxy, method, arguments) -> method.getName().equals("plugins") ? PLUGINS : KEYS);

    private static SettingInfo key(String name, String label, String... options) {
        return new SettingInfo(name, label, "", false, false, List.of(), List.of(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Give --min-distance 0.5.                    | Give min_distance=0.5.
            Give --out DIR, or --plain and wait.        | Give out=DIR, or plain=True and wait.
            --scale prior weighs them; --scale does.    | scale="prior" weighs them; scale= does.
            Choose another --out; --search greedy is.   | Choose another out=; search="greedy" is.
            Use --plain --primary 'k_*'.                | Use plain=True primary='k_*'.
            Write --plain=false (or --out=a).           | Write plain=False (or out="a").
            Give --set model.nodes=20.                  | Give model={"nodes": 20}.
            With --every month, as --every needs dates. | With every="month", as every= needs dates.
            'sonde infer --help-all' lists them.            | help(sonde.infer) lists them.
            No targets. For example: sonde predict      | No targets.
            'min-distance' must be positive.            | 'min_distance' must be positive.
            No. For example: sonde design s.toml --primary k --plain | No. For example: sonde.design("s.toml", primary="k", plain=True)
            s.toml, line 4: 'min-distance' is wrong.    | s.toml, line 4: 'min-distance' is wrong.
            a--out, /runs/--out/x and --nodes 2 failed  | a--out, /runs/--out/x and --nodes 2 failed
            The sensor 'north-well' costs $1 --out $2.  | The sensor 'north-well' costs $1 out="$2".
            """)
    void optionsBecomeKeywords(String message, String expected) {
        assertThat(new Spelling(workflow).of(message)).isEqualTo(expected);
    }
}
