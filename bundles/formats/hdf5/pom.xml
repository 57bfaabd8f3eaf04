<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-bundles</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sonde.hdf5</artifactId>
  <description>HDF5, and NetCDF-4 and MATLAB 7.3, which are built on it</description>
  <dependencies>
    <dependency>
      <groupId>sonde</groupId>
      <artifactId>sonde.arrays</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>at.yawk.lz4</groupId><artifactId>lz4-java</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
