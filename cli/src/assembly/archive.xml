<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <baseDirectory>jelboost-${project.version}</baseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/dist/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>

  <files>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>licences</outputDirectory>
      <destName>Apache-2.0.txt</destName>
    </file>
    <file>
      <source>../datasets/src/main/resources/org/jelboost/datasets/CREDITS.md</source>
      <outputDirectory>licences</outputDirectory>
      <destName>DATA-CREDITS.md</destName>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>*:*:jar</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
