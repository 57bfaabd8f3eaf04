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
        <exclude>examples/plug-ins/bnd-workspace/*/bin*/**</exclude>
        <exclude>examples/plug-ins/bnd-workspace/*/cache/**</exclude>
        <exclude>examples/plug-ins/bnd-workspace/*/generated/**</exclude>
        <exclude>**/sonde-out/**</exclude>
        <exclude>**/sonde-runs/**</exclude>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../api/target</directory>
      <outputDirectory>api</outputDirectory>
      <includes>
        <include>sonde.api-${project.version}*.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <!-- This public package lies with the kernels that it calls, and so is not in the API's Javadoc. -->
      <directory>${project.basedir}/../bundles/core/linear-algebra/src/main/java/sonde/api/numeric</directory>
      <outputDirectory>api/numeric</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
