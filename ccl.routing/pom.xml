<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccl</groupId>
    <artifactId>ccl.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ccl.routing</artifactId>
  <name>ccl.routing</name>
  <description>The router, and a loading constraint for jsprit.</description>

  <dependencies>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.graphhopper</groupId>
      <artifactId>jsprit-core</artifactId>
      <version>1.8</version>
    </dependency>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.rules.fog</artifactId>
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
