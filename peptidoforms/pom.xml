<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.swathe</groupId>
    <artifactId>swathe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>swathe-peptidoforms</artifactId>
  <description>Modification sites and label channels of the peaks that a search found.</description>

  <dependencies>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-database-search</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-prediction</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
