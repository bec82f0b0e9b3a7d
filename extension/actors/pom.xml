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

  <artifactId>assay-actors</artifactId>
  <name>Assay actors</name>
  <description>A small actor runtime without dependencies, whose programs also run in Assay's harness.</description>

  <properties>
    <module.name>dev.assay.actors</module.name>
    <javadoc.onClassPath>false</javadoc.onClassPath>
    <!-- The remedy for this warning, "requires transitive", would make users of a module add JSpecify. -->
    <lint.categories>all,-exports</lint.categories>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
