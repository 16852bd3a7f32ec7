<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.swathe</groupId>
    <artifactId>swathe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>swathe-experiment</artifactId>
  <description>Many runs: scheduling, resume, second pass, proteins and quantities.</description>

  <dependencies>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-library-building</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-peptidoforms</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
