<?xml version="1.0" encoding="UTF-8"?>
<!--
  A user's project. LibraryIT gives it the dependency and the program of docs/java.md. Its plugins have the versions of
  Halfsample's own build, so that it needs no download.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>survey-report</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>@dependency@</dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>@maven-compiler-plugin@</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>@maven-dependency-plugin@</version>
      </plugin>
    </plugins>
  </build>
</project>
