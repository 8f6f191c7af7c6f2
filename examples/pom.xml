<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.clex.examples</groupId>
  <artifactId>examples</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <description>Builds all examples in one run of Maven. None of them needs this file</description>

  <modules>
    <module>course</module>
    <module>calculator</module>
    <module>c-parser</module>
  </modules>
</project>
