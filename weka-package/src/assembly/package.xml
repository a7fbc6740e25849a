<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>package</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- Weka installs a zip with an enclosing folder without complaint, and never loads it. -->
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>src/package</directory>
      <outputDirectory/>
      <filtered>true</filtered>
    </fileSet>
    <fileSet>
      <directory>../docs</directory>
      <outputDirectory>doc</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>src/main</directory>
      <outputDirectory>src/main</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <destName>jelboost.jar</destName>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <!-- Weka keeps what is in lib from other packages. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <includes>
        <include>org.jelboost:jelboost-core</include>
        <include>org.jelboost:jelboost-plots</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
