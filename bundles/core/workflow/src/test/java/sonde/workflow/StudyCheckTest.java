package sonde.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sonde.api.InputException;
import sonde.api.Settings;
import sonde.api.workflow.SettingInfo;
import sonde.study.Declaration;
import sonde.study.Metatypes;
import sonde.study.plugin.Kind;
import sonde.text.StudyFile;

class StudyCheckTest {
    private static final String KEYS = """
            <m:MetaData xmlns:m="http://www.osgi.org/xmlns/metatype/v1.2.0">
              <OCD id="study">
                <AD id="randomDesigns" type="Integer" min="0" max="1000" default="100" name="Random designs"/>
                <AD id="noise" type="Double" required="false" name="SD"/>
                <AD id="missing" type="Double" cardinality="99" default="1,2"/>
                <AD id="plain" type="Boolean" required="false"/>
                <AD id="format" type="Integer" default="1"/>
                <AD id="candidates" type="String" name="FILE" description="The sites"/>
                <AD id="scale" type="String" default="a\\,b"><Option value="none"/><Option value="prior"/></AD>
              </OCD>
              <Designate pid="component"><Object ocdref="study"/></Designate>
            </m:MetaData>
            """;

    @TempDir
    Path folder;

    private Bench bench;
    private Declaration keys;
    private StudyCheck check;

    @BeforeEach
    void declare() throws IOException {
        bench = new Bench(folder);
        new Toys(bench);
        keys = Metatypes.read(List.of(bench.write("keys.xml", KEYS).toUri().toURL()))
                .designated("component");
        check = new StudyCheck(keys, bench.catalog);
    }

    private Settings file(String... lines) {
        return StudyFile.read(bench.write("study.toml", lines));
    }

    @Test
    void readsDeclarations() {
        assertThat(keys.infos())
                .contains(
                        new SettingInfo("random-designs", "N", "", false, false, List.of("100"), List.of()),
                        new SettingInfo("missing", "X", "", true, false, List.of("1", "2"), List.of()),
                        new SettingInfo("plain", "", "", false, false, List.of(), List.of()),
                        new SettingInfo("candidates", "FILE", "The sites", false, true, List.of(), List.of()),
                        new SettingInfo("scale", "TEXT", "", false, false, List.of("a,b"), List.of("none", "prior")));
        assertThatThrownBy(() -> keys.requireComplete(Settings.EMPTY, "it"))
                .hasMessage("'candidates' must be given for it: The sites.");
    }

    @Test
    void spellsValuesAsPluginsReadThem() {
        Settings checked = check.check(bench.settings(
                "random-designs=1e2",
                "noise=1.5D-2",
                "missing=-9999, 3",
                "plain=TRUE",
                "scale=Prior",
                "candidates=c.csv"));

        assertThat(checked.text("random-designs")).contains("100");
        assertThat(checked.text("noise")).contains("0.015");
        assertThat(checked.values().get("missing").items()).containsExactly("-9999", "3");
        assertThat(checked.text("plain")).contains("true");
        assertThat(checked.text("scale")).contains("prior");
        assertThat(checked.text("candidates")).contains(folder.resolve("c.csv").toString());
        assertThat(check.check(checked)).isEqualTo(checked);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nosie=1              | 'nosie' is not a key of a study. Did you mean 'noise'?
            random-designs=-1    | must be at least 0, not -1
            random-designs=1001  | must be at most 1000, not 1001
            random-designs=2.5   | must be a whole number, not '2.5'
            noise=inf            | must be a finite number
            noise=0,5            | Write it with a decimal point
            plain=yes            | must be true or false
            scale=prio           | Did you mean 'prior'?
            candidates=          | needs a path
            format=2             | a later version of Sonde
            modle.name=toy       | unknown table [modle]. Did you mean 'model'?
            model=tyo            | No model called 'tyo' is installed. Did you mean 'toy'?
            prior.x.name=nromal  | Did you mean 'normal'?
            """)
    void refuses(String setting, String message) {
        assertThatThrownBy(() -> check.check(bench.settings(setting)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesTheLineOfAKeyInAPluginsTable() {
        assertThatThrownBy(() -> check.check(file("[model]", "name = 'toy'", "limti = 3")))
                .hasMessageStartingWith(
                        "study.toml, line 3: 'model.limti' is not a key of the model 'toy'. Did you mean 'limit'?");
        assertThatThrownBy(() -> check.check(file("[model]", "name = 'toy'", "noise = 3")))
                .hasMessageContaining("Move it above the first table");
        assertThatThrownBy(() -> check.check(file("[prior.k]", "name = 'normal'", "parameters = 'k*'", "sd = 'wide'")))
                .hasMessageContaining("line 4: 'prior.k.sd' must be a finite number");
        assertThatThrownBy(() -> check.check(file("[prior]", "name = 'normal'", "[prior.k]", "name = 'normal'")))
                .hasMessageContaining("stands beside the block [prior.k]");
    }

    @Test
    void anOptionOverridesTheFileInEitherSpelling() {
        bench.install(Kind.MODEL, "other", settings -> null);
        Settings table = file("[model]", "name = 'toy'", "limit = 3");

        assertThat(check.check(bench.settings("model=other").orElse(table)).values())
                .containsOnlyKeys("model.name");
        assertThat(check.check(bench.settings("model=toy").orElse(table)).text("model.limit"))
                .contains("3");
        assertThat(check.check(bench.settings("model.name=other").orElse(file("model = 'toy'")))
                        .text("model.name"))
                .contains("other");
    }

    @Test
    void aSurrogateMayStandInForAModelThatIsNotInstalled() {
        assertThat(check.check(bench.settings("model=absent", "model.x=1", "surrogate=tangent"))
                        .values())
                .containsOnlyKeys("model.name", "model.x", "surrogate.name");
    }
}
