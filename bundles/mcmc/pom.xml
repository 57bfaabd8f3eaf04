<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>sonde.mcmc</artifactId>
  <description>Markov chain sampling of the true posterior</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.linear-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
