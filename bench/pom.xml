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

  <properties>
    <jmh.version>1.37</jmh.version>
    <recast4j.version>1.5.5</recast4j.version>
  </properties>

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
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.recast4j</groupId>
      <artifactId>detour-extras</artifactId>
      <version>${recast4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.recast4j</groupId>
      <artifactId>recast</artifactId>
      <version>${recast4j.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- bench/run builds unchecked. JMH's generated code is not ours to check, so only that build makes it. -->
    <profile>
      <id>jmh</id>
      <activation>
        <property>
          <name>unchecked</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
