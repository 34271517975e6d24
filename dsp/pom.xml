<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.auricle</groupId>
    <artifactId>auricle</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>auricle-dsp</artifactId>
  <description>The fixed-point analysis: filters, beats, P waves and rhythm.</description>
</project>
