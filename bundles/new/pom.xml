<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sonde.new</artifactId>
  <description>The command new, which writes the Maven project of a plug-in</description>
  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.kit</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.linear-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
