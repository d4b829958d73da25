<?xml version="1.0" encoding="UTF-8"?>
<!-- The notices and licence texts of the libraries that both the bundle and the runnable jar carry. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <!-- The libraries give their notices the same few names, so each gets a folder. -->
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>com.fasterxml.jackson.core:*</exclude>
        <exclude>info.picocli:*</exclude>
      </excludes>
      <outputDirectory>META-INF/licenses/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/*LICENSE*</include>
          <include>META-INF/*NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
  <files>
    <file>
      <source>src/build/notices/README.txt</source>
      <outputDirectory>META-INF/licenses</outputDirectory>
      <filtered>true</filtered>
    </file>
    <!-- These libraries name their licence, in their jar or their POM, and leave out its text. -->
    <file>
      <source>${halfsample.licenceTexts}/META-INF/licenses/lgpl_v2_1/license.txt</source>
      <outputDirectory>META-INF/licenses/jfreechart</outputDirectory>
    </file>
    <file>
      <source>${halfsample.licenceTexts}/META-INF/licenses/apache_v2/license.txt</source>
      <outputDirectory>META-INF/licenses/aalto-xml</outputDirectory>
    </file>
    <file>
      <source>${halfsample.licenceTexts}/META-INF/licenses/apache_v2/license.txt</source>
      <outputDirectory>META-INF/licenses/fastexcel</outputDirectory>
    </file>
    <file>
      <source>${halfsample.licenceTexts}/META-INF/licenses/apache_v2/license.txt</source>
      <outputDirectory>META-INF/licenses/opczip</outputDirectory>
    </file>
    <file>
      <source>${halfsample.licenceTexts}/META-INF/licenses/bsd_2/license.txt.ftl</source>
      <outputDirectory>META-INF/licenses/stax2-api</outputDirectory>
      <destName>license.txt</destName>
      <filtered>true</filtered>
    </file>
  </files>
</component>
