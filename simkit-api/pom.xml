<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.simkit</groupId>
    <artifactId>simkit-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>simkit-api</artifactId>
  <name>SimKit API</name>
  <description>What a model author compiles against.</description>

  <properties>
    <module.name>simkit.api</module.name>
    <javadoc.skip>false</javadoc.skip>
    <javadoc.excluded>**/internal/**</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
