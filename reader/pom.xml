<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jelboost</groupId>
    <artifactId>jelboost-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>jelboost-reader</artifactId>
  <name>jelboost reader</name>
  <description>Reads ARFF and CSV files as people save them. It holds no data.</description>

  <properties>
    <module.name>jelboost.reader</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <!-- Rounds as Double.parseDouble does, without a String for each cell. -->
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
  </dependencies>
</project>
