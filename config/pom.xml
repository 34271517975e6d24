<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.auricle</groupId>
    <artifactId>auricle</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>auricle-config</artifactId>
  <description>Typed, validated settings and the shipped profiles.</description>

  <dependencies>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>1.1.1</version>
    </dependency>
  </dependencies>
</project>
