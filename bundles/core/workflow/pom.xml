<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sonde.workflow</artifactId>
  <description>Runs studies with the plug-ins that are installed</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
