package sonde.it.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import sonde.it.Sonde;

/** The Maven that runs this build. */
final class Maven {
    private Maven() {}

    /** Builds the projects in these subfolders, all in one process, and returns what it printed. */
    static String packageAll(Path folder, List<String> projects) throws IOException {
        Files.writeString(folder.resolve("all.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>test</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(projects.stream()
                .map(project -> "<module>" + project + "</module>")
                .collect(Collectors.joining())));
        return Sonde.in(folder)
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .startedBy(Path.of(System.getProperty("sonde.maven"), "bin", "mvn"))
                .run(
                        "--batch-mode",
                        "--file=all.xml",
                        "-DforkCount=0",
                        "-Dmaven.repo.local=" + System.getProperty("sonde.repository"),
                        "package")
                .succeeded()
                .out();
    }
}
