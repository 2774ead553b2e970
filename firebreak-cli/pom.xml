<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.firebreak</groupId>
    <artifactId>firebreak-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>firebreak-cli</artifactId>
  <name>Firebreak command line</name>
  <description>The firebreak command.</description>

  <properties>
    <module.name>dev.firebreak.cli</module.name>
    <program.jar>firebreak.jar</program.jar>
    <program.main>dev.firebreak.cli.Main</program.main>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.firebreak</groupId>
      <artifactId>firebreak-io</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.firebreak</groupId>
      <artifactId>firebreak-report</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- Most of fastutil and Hipparchus is never used. Libraries that find classes by name stay whole. -->
          <minimizeJar>true</minimizeJar>
          <filters combine.children="append">
            <filter>
              <artifact>dev.firebreak:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
            <filter>
              <artifact>info.picocli:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
            <filter>
              <artifact>com.fasterxml.jackson.core:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
            <filter>
              <artifact>ch.randelshofer:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
