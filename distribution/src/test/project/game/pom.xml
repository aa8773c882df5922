<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>mine</artifactId>
    <version>1</version>
  </parent>
  <artifactId>game</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.dunlin</groupId>
      <artifactId>dunlin-core</artifactId>
      <version>${dunlin.version}</version>
    </dependency>
  </dependencies>
</project>
