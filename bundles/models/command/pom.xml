<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sonde.command</artifactId>
  <description>Any program as a model, with parameters and observations in files</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.programs</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
