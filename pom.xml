<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>sonde</groupId>
  <artifactId>sonde-parent</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Sonde</name>
  <description>Sensor placement by the Bayesian approximation error method</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>api</module>
    <module>bundles</module>
    <module>launcher</module>
    <module>integration-tests</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <bnd.version>7.2.1</bnd.version>
    <junit.version>5.14.5</junit.version>
    <ojalgo.version>57.1.0</ojalgo.version>
    <!-- A module that uses the Vector API sets this to jdk.incubator.vector, and strict to false:
         javac cannot be told to keep quiet about an incubating module. -->
    <sonde.modules>java.base</sonde.modules>
    <sonde.strict>true</sonde.strict>
    <skipTests>false</skipTests>
    <sonde.skipUnitTests>${skipTests}</sonde.skipUnitTests>
    <!-- Records hold arrays throughout the numerical code and are not compared. -->
    <sonde.errorprone>-Xplugin:ErrorProne -Xep:ArrayRecordComponent:OFF</sonde.errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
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
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <proc>none</proc>
            <compilerArgs>
              <arg>--add-modules=${sonde.modules}</arg>
              <!-- Otherwise each shape of string concatenation generates classes at its first use, at every start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <skipTests>${sonde.skipUnitTests}</skipTests>
            <argLine>--add-modules=jdk.incubator.vector -XX:+UseSerialGC</argLine>
            <systemPropertyVariables>
              <sonde.checkout>${maven.multiModuleProjectDirectory}</sonde.checkout>
              <sonde.shared>${maven.multiModuleProjectDirectory}/../shared</sonde.shared>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <version>${bnd.version}</version>
          <extensions>true</extensions>
          <executions>
            <execution>
              <id>jar</id>
              <goals>
                <goal>jar</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <palantirJavaFormat>
                <version>2.103.0</version>
              </palantirJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- On unless -Dquick is given: the format check, Error Prone, and NullAway on the source. -->
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <proc combine.self="override"/>
              <failOnWarning>${sonde.strict}</failOnWarning>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-Xlint:rawtypes,unchecked</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <!-- Classes left by a quick build must not pass for checked. -->
                  <staleMillis>-2147483647</staleMillis>
                  <compilerArgs combine.children="append">
                    <arg>${sonde.errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=sonde</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${sonde.errorprone} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=sonde</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- -Dit.test=CommandLineTest runs those whole-process tests, and no others. -->
      <id>one-process-test</id>
      <activation>
        <property>
          <name>it.test</name>
        </property>
      </activation>
      <properties>
        <sonde.skipUnitTests>true</sonde.skipUnitTests>
      </properties>
    </profile>
    <profile>
      <!-- -Dfelix.test=sonde.it.felix.HotSwapTest runs that class inside Felix, and no other test. -->
      <id>one-felix-test</id>
      <activation>
        <property>
          <name>felix.test</name>
        </property>
      </activation>
      <properties>
        <sonde.skipUnitTests>true</sonde.skipUnitTests>
      </properties>
    </profile>
  </profiles>
</project>
