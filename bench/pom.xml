<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gipp</groupId>
    <artifactId>gipp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gipp-bench</artifactId>
  <name>GIPP benchmarks and peers</name>

  <dependencies>
    <dependency>
      <groupId>dev.gipp</groupId>
      <artifactId>gipp-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gipp</groupId>
      <artifactId>gipp-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
