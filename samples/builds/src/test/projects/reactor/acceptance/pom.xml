<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.shop</groupId>
    <artifactId>parent</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>acceptance</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.shop</groupId>
      <artifactId>domain</artifactId>
      <version>1.0</version>
    </dependency>
    <!-- The oldest AssertJ that generated code must work with. -->
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.25.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
