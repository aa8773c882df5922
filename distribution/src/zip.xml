<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/bin/dunlin</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>lf</lineEnding>
    </file>
    <file>
      <source>src/bin/dunlin.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${checkout}/tools/java.sh</source>
      <outputDirectory>lib</outputDirectory>
      <lineEnding>lf</lineEnding>
    </file>
    <file>
      <source>${checkout}/spark/${dunlin.target}/dunlin-spark.jar</source>
      <outputDirectory>lib/spark</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/stage</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${checkout}</directory>
      <outputDirectory/>
      <includes>
        <include>ARCHITECTURE.md</include>
        <include>CONTRIBUTING.md</include>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>examples/pom.xml</exclude>
        <exclude>examples/src/test/**</exclude>
        <!-- It needs the nullness annotations, which are not shipped. -->
        <exclude>examples/**/package-info.java</exclude>
        <exclude>**/results/**</exclude>
        <exclude>**/target/**</exclude>
        <exclude>**/*.class</exclude>
        <exclude>**/*.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
