<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sootline</groupId>
    <artifactId>sootline</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>sootline-provisioning</artifactId>
  <description>What makes one unit this unit: configuration, identity, keys and password.</description>

  <dependencies>
    <dependency>
      <groupId>sootline</groupId>
      <artifactId>sootline-hal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcpkix-jdk18on</artifactId>
      <version>1.87</version>
    </dependency>
  </dependencies>
</project>
