<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sonde</groupId>
    <artifactId>sonde-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sonde.api</artifactId>
  <description>The contracts that plug-ins implement and programs call</description>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
