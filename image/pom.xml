<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>sootline</groupId>
    <artifactId>sootline</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sootline-image</artifactId>
  <description>The Debian package, systemd units and SD-card image.</description>

  <dependencies>
    <dependency>
      <groupId>sootline</groupId>
      <artifactId>sootline-firmware</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
