<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sonde.engine</artifactId>
  <description>Estimators, constraints, validation and the posterior</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.linear-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.search</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>${ojalgo.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
