<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sootline</groupId>
    <artifactId>sootline</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sootline-hal</artifactId>
  <description>Sources of timestamped readings and digital outputs, each with a simulated twin.</description>

  <dependencies>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
