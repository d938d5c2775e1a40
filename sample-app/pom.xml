<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.verifiedbounds</groupId>
    <artifactId>verified-bounds-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>verified-bounds-sample-app</artifactId>
  <name>Verified Bounds sample application</name>
  <description>A small flight-guidance program whose numbers are proved.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Maven ignores the processor path when it orders modules. -->
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
