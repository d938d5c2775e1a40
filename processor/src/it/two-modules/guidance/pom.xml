<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>consumer</groupId>
    <artifactId>two-modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>guidance</artifactId>
  <dependencies>
    <dependency>
      <groupId>consumer</groupId>
      <artifactId>physics</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>
</project>
