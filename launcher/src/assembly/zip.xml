<?xml version="1.0" encoding="UTF-8"?>
<!-- What users download: target/sonde with the manual and the examples. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/sonde</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>plugins/README.txt</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/sonde-out/**</exclude>
        <exclude>**/sonde-runs/**</exclude>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
