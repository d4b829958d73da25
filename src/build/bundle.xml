<?xml version="1.0" encoding="UTF-8"?>
<!-- The OSGi bundle: the engine, the nodes, and the jars that META-INF/MANIFEST.MF puts on its class path. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>src/build/notices/libraries.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <includes>
        <include>org/halfsample/**</include>
        <include>plugin.xml</include>
        <include>icons/**</include>
      </includes>
      <excludes>
        <exclude>org/halfsample/cli/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <excludes>
        <exclude>com.fasterxml.jackson.core:*</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>org.snakeyaml:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
