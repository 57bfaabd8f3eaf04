<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sonde.pipe</artifactId>
  <description>The process that the Python package keeps</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.workflow</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
