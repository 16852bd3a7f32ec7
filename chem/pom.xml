<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.swathe</groupId>
    <artifactId>swathe</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>swathe-chem</artifactId>
  <description>Masses, modifications, peptides, isotopes, FASTA and digestion.</description>

  <dependencies>
    <dependency>
      <groupId>org.swathe</groupId>
      <artifactId>swathe-base</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <!-- The folder of unimod.xml, which is packed if it is there. This one is Debian's openms-common. -->
    <unimod.folder>/usr/share/openms/CHEMISTRY</unimod.folder>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${unimod.folder}</directory>
        <targetPath>org/swathe/chem</targetPath>
        <includes>
          <include>unimod.xml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
