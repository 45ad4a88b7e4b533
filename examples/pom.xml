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

  <artifactId>simkit-example-checks</artifactId>
  <description>Holds the stand-alone example kernel to the formatter and the static checks. .ci/delivery runs its tests.</description>

  <properties>
    <module.name>simkit.yawns</module.name>
    <skipTests>true</skipTests>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>yawns/src/main/java</sourceDirectory>
    <testSourceDirectory>yawns/src/test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>yawns/src/main/resources</directory>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <id>contract</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.simkit</groupId>
          <artifactId>simkit-kernels</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
