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
  <artifactId>graphscout-solver</artifactId>
  <description>Spanning trees and tours of a graph that is known in full.</description>

  <dependencies>
    <dependency>
      <groupId>dev.graphscout</groupId>
      <artifactId>graphscout-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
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
