<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.graphscout</groupId>
    <artifactId>graphscout</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>graphscout-prediction</artifactId>
  <description>Prediction providers and model files.</description>

  <dependencies>
    <dependency>
      <groupId>dev.graphscout</groupId>
      <artifactId>graphscout-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.graphscout</groupId>
      <artifactId>graphscout-graph</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
