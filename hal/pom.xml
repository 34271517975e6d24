<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.auricle</groupId>
    <artifactId>auricle</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>auricle-hal</artifactId>
  <description>Bus, pin and clock interfaces, the ADS1298 driver, the Pi back end and the simulated chip.</description>

  <dependencies>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
      <version>2.8.0</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-linuxfs</artifactId>
      <version>2.8.0</version>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-gpiod</artifactId>
      <version>2.8.0</version>
    </dependency>
  </dependencies>
</project>
