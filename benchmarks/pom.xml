<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sonde.benchmarks</artifactId>
  <description>JMH benchmarks of the kernels</description>
  <properties>
    <jmh.version>1.37</jmh.version>
    <sonde.errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</sonde.errorprone>
  </properties>
  <dependencies>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
    <dependency><groupId>sonde</groupId><artifactId>sonde.darcy-level-set</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>sonde</groupId><artifactId>sonde.linear-algebra</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>sonde</groupId><artifactId>sonde.shallow-water</artifactId><version>${project.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc combine.self="override"/>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
