<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccl</groupId>
    <artifactId>ccl.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ccl.papers.pdf</artifactId>
  <name>ccl.papers.pdf</name>
  <description>Writes the papers as PDF.</description>

  <dependencies>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.papers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.pallets</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
