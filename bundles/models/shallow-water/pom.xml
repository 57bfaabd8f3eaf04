<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sonde.shallow-water</artifactId>
  <description>A tsunami by the nonlinear shallow water equations</description>
  <properties>
    <sonde.modules>jdk.incubator.vector</sonde.modules>
    <sonde.strict>false</sonde.strict>
    <sonde.testTier>4</sonde.testTier>
  </properties>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.tsunami</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
