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

  <artifactId>simkit-cli</artifactId>
  <name>SimKit command line</name>
  <description>The simkit commands.</description>

  <properties>
    <module.name>simkit.cli</module.name>
    <javadoc.classpath>true</javadoc.classpath>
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
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-federation</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-ip-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-atm-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-experiments</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.simkit</groupId>
      <artifactId>simkit-benchmarks</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <exclusions> <!-- We give it the terminal's width ourselves. -->
        <exclusion>
          <groupId>org.jline</groupId>
          <artifactId>jline-native</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <!-- The system tests run commands in the same way. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.8.0</version>
            <configuration>
              <descriptors>
                <descriptor>src/dist/assembly.xml</descriptor>
              </descriptors>
              <finalName>simkit-${project.version}</finalName>
              <attach>false</attach>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
