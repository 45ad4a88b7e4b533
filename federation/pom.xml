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

  <artifactId>simkit-federation</artifactId>
  <name>SimKit federation</name>
  <description>One run across processes and hosts.</description>

  <properties>
    <module.name>simkit.federation</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-kernels</artifactId>
    </dependency>
    <!-- The last Aeron that needs no JVM flag. From 1.47 it is built on Agrona 2, which uses
         jdk.internal.misc.Unsafe and fails at its first buffer unless the JVM is started with that
         package opened. The API and the kernels share Agrona with it, so both stay as they are. -->
    <dependency>
      <groupId>io.aeron</groupId>
      <artifactId>aeron-driver</artifactId>
      <version>1.46.9</version>
      <exclusions> <!-- Only Aeron's own build uses it. -->
        <exclusion>
          <groupId>io.aeron</groupId>
          <artifactId>aeron-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The kernels' contract suite. A build that skips tests, as the launcher's does, has none. -->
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
    <!-- The whole suite takes minutes over UDP; .ci/run asks for it. -->
    <profile>
      <id>sample</id>
      <activation>
        <property>
          <name>!simkit.federation</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <excludes>
                <exclude>**/FederationContractTest.java</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
