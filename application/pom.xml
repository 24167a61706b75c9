<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ratedocket</groupId>
    <artifactId>ratedocket</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>ratedocket-application</artifactId>
  <description>Use cases, who may do what, and ports</description>

  <dependencies>
    <dependency>
      <groupId>org.ratedocket</groupId>
      <artifactId>ratedocket-domain</artifactId>
    </dependency>
    <dependency>
      <groupId>de.focus-shift</groupId>
      <artifactId>jollyday-jackson</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
