<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sonde-bundles</artifactId>
  <description>What all built-in bundles share</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <packaging>pom</packaging>
  <modules>
    <module>core/engine</module>
    <module>core/linear-algebra</module>
    <module>core/results</module>
    <module>core/sampling</module>
    <module>core/text</module>
    <module>core/workflow</module>
    <module>models/darcy-level-set</module>
    <module>report</module>
    <module>surrogates/zero-map</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
