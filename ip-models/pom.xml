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

  <artifactId>simkit-ip-models</artifactId>
  <name>SimKit IP models</name>
  <description>Wired and wireless packet networks, and their scenarios.</description>

  <properties>
    <module.name>simkit.ip.models</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-networks</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-kernels</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
