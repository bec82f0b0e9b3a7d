<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.assay</groupId>
    <artifactId>assay-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>assay-annotations</artifactId>
  <name>Assay annotations</name>
  <description>Marks the types that get generated assertions. Needed only while compiling.</description>

  <properties>
    <module.name>dev.assay.annotations</module.name>
    <javadoc.onClassPath>false</javadoc.onClassPath>
  </properties>
</project>
