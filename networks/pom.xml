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

  <artifactId>simkit-networks</artifactId>
  <name>SimKit networks</name>
  <description>What the ATM and IP models share: maps, routes, TCP, scenario files and traffic traces.</description>

  <properties>
    <module.name>simkit.networks</module.name>
    <javadoc.skip>false</javadoc.skip>
    <javadoc.excluded>**/internal/**</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-text</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.14.0</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-kernels</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
