<?xml version="1.0" encoding="UTF-8"?>
<!-- What these examples share. For a project that stands alone, use `sonde new`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>plug-ins</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <sonde.home>${project.basedir}/../../..</sonde.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.api</artifactId>
      <version>installed</version>
      <scope>system</scope>
      <systemPath>${sonde.home}/bundles/sonde.api.jar</systemPath>
    </dependency>
    <!-- Annotations, which only the build reads. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <version>1.4.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <!-- Makes the jar an OSGi bundle. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <configuration>
          <!-- Gives each plug-in a capability with its kind and name. -->
          <bnd>-plugin: sonde.bnd.PluginCapabilities;path:="$[split;$[pathseparator];$[project.buildpath]]"</bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- There, ./sonde must have run once. -->
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../../launcher/pom.xml</exists>
        </file>
      </activation>
      <properties>
        <sonde.home>${project.basedir}/../../../launcher/target/sonde</sonde.home>
      </properties>
    </profile>
  </profiles>
</project>
