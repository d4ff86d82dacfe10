<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ccl</groupId>
    <artifactId>ccl.parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ccl.papers</artifactId>
  <name>ccl.papers</name>
  <description>Lays out the papers of a result: for the planner, the loader, the driver and the clerk.</description>

  <dependencies>
    <dependency>
      <groupId>ccl</groupId>
      <artifactId>ccl.runtime</artifactId>
      <version>${project.version}</version>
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
