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
      <exclusions>
        <!-- An SSH client that the SPI code never loads. -->
        <exclusion>
          <groupId>com.jcraft</groupId>
          <artifactId>jsch</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-library-gpiod</artifactId>
      <version>2.8.0</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.15.0</version>
    </dependency>
  </dependencies>
</project>
