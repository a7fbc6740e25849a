<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jelboost</groupId>
    <artifactId>jelboost-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>jelboost-datasets</artifactId>
  <name>jelboost datasets</name>
  <description>Bundled real data and the papers' simulations. It brings the reader with it.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
      <comments>The code.</comments>
    </license>
    <license>
      <name>CC-BY-4.0</name>
      <url>https://creativecommons.org/licenses/by/4.0/</url>
      <comments>The UCI data sets; see org/jelboost/datasets/CREDITS.md in the jar.</comments>
    </license>
    <license>
      <name>GPL-3.0-or-later</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.html</url>
      <comments>The data files asah.arff and asah-3class.arff only.</comments>
    </license>
  </licenses>

  <properties>
    <module.name>jelboost.datasets</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-reader</artifactId>
    </dependency>
  </dependencies>
</project>
