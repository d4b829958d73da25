<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.halfsample</groupId>
  <artifactId>halfsample</artifactId>
  <version>0.1.0</version>

  <name>Halfsample</name>
  <description>Standard errors for complex surveys by balanced repeated replication and its relatives.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <jmh.version>1.37</jmh.version>

    <halfsample.classes>${project.build.directory}/classes</halfsample.classes>
    <halfsample.knimeApiSources>${project.basedir}/src/knime-api/java</halfsample.knimeApiSources>
    <halfsample.knimeApiClasses>${project.build.directory}/knime-api-classes</halfsample.knimeApiClasses>
    <halfsample.bundleJar>${project.build.directory}/${project.build.finalName}.jar</halfsample.bundleJar>
    <halfsample.updateSite>${project.build.directory}/halfsample-update-site.zip</halfsample.updateSite>
    <halfsample.p2>${project.build.directory}/p2</halfsample.p2>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- The engine. In KNIME these come from the platform: keep them at the lower bounds in META-INF/MANIFEST.MF. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.16.1</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>

    <!-- Plots. KNIME does not have it, so the bundle carries its jar. -->
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>

    <!-- The command line only. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>

    <!-- Tests and benchmarks. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>org.halfsample_${project.version}</finalName>
    <outputDirectory>${halfsample.classes}</outputDirectory>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>plugin.xml</include>
          <include>icons/**</include>
        </includes>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>

      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <!-- javac reads KNIME's declarations from the source path and writes no classes for them. -->
          <implicit>none</implicit>
          <compilerArgs>
            <arg>--source-path</arg>
            <arg>${halfsample.knimeApiSources}</arg>
            <!-- Linking each string concatenation at run time would slow the command line's start. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <!-- The profiles that want the benchmarks give this a phase. -->
          <execution>
            <id>bench</id>
            <phase>none</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/bench/java</root>
              </compileSourceRoots>
              <outputDirectory>${project.build.directory}/bench-classes</outputDirectory>
              <generatedTestSourcesDirectory>${project.build.directory}/bench-sources</generatedTestSourcesDirectory>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <properties>
            <configurationParameters>
              jqwik.reporting.onlyfailures = true
              jqwik.database = target/jqwik-database
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>bundle-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>jfreechart</includeArtifactIds>
              <outputDirectory>${halfsample.classes}/lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <!-- The profiles make this one jar from different folders of classes. -->
          <forceCreation>true</forceCreation>
          <excludes>
            <exclude>org/halfsample/cli/**</exclude>
          </excludes>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestFile>META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <configuration>
          <finalName>halfsample</finalName>
          <attach>false</attach>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
            </manifestEntries>
          </archive>
        </configuration>
        <executions>
          <execution>
            <id>cli</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/build/cli.xml</descriptor>
              </descriptors>
              <archive>
                <manifest>
                  <mainClass>org.halfsample.cli.Main</mainClass>
                </manifest>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Everything but the two jars. Maven drops this profile as soon as any other one in this file is active. -->
    <profile>
      <id>full</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs combine.children="append">
                    <!-- By name, because "all" grows with each JDK and a warning fails the build. -->
                    <arg>-Xlint:auxiliaryclass,cast,dep-ann,deprecation,divzero,empty,fallthrough,finally,overloads</arg>
                    <arg>-Xlint:overrides,rawtypes,removal,static,text-blocks,try,unchecked,varargs,-options</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/src/knime-api/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.halfsample -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec,picocli.CommandLine.ParentCommand</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <!-- The last version that runs on Java 17. -->
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:rawtypes,unchecked,-options</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <!-- The declarations' classes are on no class path: tests compare them with a real KNIME's. -->
              <execution>
                <id>knime-api</id>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${halfsample.knimeApiSources}</root>
                  </compileSourceRoots>
                  <outputDirectory>${halfsample.knimeApiClasses}</outputDirectory>
                </configuration>
              </execution>
              <execution>
                <id>bench</id>
                <phase>test-compile</phase>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>p2</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${halfsample.p2}/plugins</outputDirectory>
                  <stripVersion>true</stripVersion>
                  <silent>true</silent>
                  <!-- p2 of Eclipse 4.31, bundle by bundle, because their own POMs ask for open version ranges. -->
                  <artifactItems>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.19.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId><version>1.2.1000</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.contenttype</artifactId><version>3.9.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.jobs</artifactId><version>3.15.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.31.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.app</artifactId><version>1.7.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.19.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.concurrent</artifactId><version>1.3.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin</artifactId><version>2.3.100</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId><version>1.3.100</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.launcher</artifactId><version>1.6.700</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.artifact.repository</artifactId><version>1.5.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.core</artifactId><version>2.11.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director</artifactId><version>2.6.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director.app</artifactId><version>1.3.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.engine</artifactId><version>2.10.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.garbagecollector</artifactId><version>1.3.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.jarprocessor</artifactId><version>1.3.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata</artifactId><version>2.9.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.metadata.repository</artifactId><version>1.5.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher</artifactId><version>1.9.100</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId><version>1.6.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository</artifactId><version>2.8.100</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.repository.tools</artifactId><version>2.4.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.eclipse</artifactId><version>2.4.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.transport.ecf</artifactId><version>1.4.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId><version>1.3.300</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.preferences</artifactId><version>3.11.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.registry</artifactId><version>3.12.0</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.security</artifactId><version>1.4.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator</artifactId><version>1.5.200</version></item>
                    <item><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId><version>2.3.100</version></item>
                    <item><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf</artifactId><version>3.11.0</version></item>
                    <item><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.filetransfer</artifactId><version>5.1.103</version></item>
                    <item><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.identity</artifactId><version>3.10.0</version></item>
                    <item><groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.provider.filetransfer</artifactId><version>3.3.0</version></item>
                    <item><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.scr</artifactId><version>2.2.10</version></item>
                    <item><groupId>org.osgi</groupId><artifactId>org.osgi.service.component</artifactId><version>1.5.1</version></item>
                    <item><groupId>org.osgi</groupId><artifactId>org.osgi.service.prefs</artifactId><version>1.1.2</version></item>
                    <item><groupId>org.osgi</groupId><artifactId>org.osgi.util.function</artifactId><version>1.2.0</version></item>
                    <item><groupId>org.osgi</groupId><artifactId>org.osgi.util.promise</artifactId><version>1.3.0</version></item>
                    <item><groupId>org.bouncycastle</groupId><artifactId>bcpg-jdk18on</artifactId><version>1.77</version></item>
                    <item><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.77</version></item>
                    <item><groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.core</artifactId><version>2.3.6</version></item>
                    <item><groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.pb</artifactId><version>2.3.6</version></item>
                    <item><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.9</version></item>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>update-site</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="src/build/site/build.xml">
                      <property name="p2" value="${halfsample.p2}"/>
                      <property name="bundle" value="${halfsample.bundleJar}"/>
                      <property name="version" value="${project.version}"/>
                      <property name="zip" value="${halfsample.updateSite}"/>
                    </ant>
                  </target>
                </configuration>
              </execution>
              <execution>
                <id>templates</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="src/build/templates.xml" dir="${project.basedir}">
                      <property name="out" value="${project.build.directory}/templates"/>
                    </ant>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <!-- The last version that runs on Java 17. -->
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>src/build/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>src</directory>
              </sourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.6.1</version>
            <configuration>
              <!-- Not the bundle, which lacks the command line. -->
              <classesDirectory>${project.build.outputDirectory}</classesDirectory>
              <systemPropertyVariables>
                <halfsample.version>${project.version}</halfsample.version>
                <halfsample.classes>${halfsample.classes}</halfsample.classes>
                <halfsample.knimeApiClasses>${halfsample.knimeApiClasses}</halfsample.knimeApiClasses>
                <halfsample.bundleJar>${halfsample.bundleJar}</halfsample.bundleJar>
                <halfsample.cliJar>${project.build.directory}/halfsample-cli.jar</halfsample.cliJar>
                <halfsample.updateSite>${halfsample.updateSite}</halfsample.updateSite>
                <halfsample.p2>${halfsample.p2}</halfsample.p2>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The bundle and the runnable jar, unchecked. -->
    <profile>
      <id>quick</id>
      <properties>
        <maven.test.skip>true</maven.test.skip>
        <!-- Apart from the checked classes, or a later build would find them up to date and check nothing. -->
        <halfsample.classes>${project.build.directory}/unchecked-classes</halfsample.classes>
      </properties>
    </profile>

    <!-- The same and the benchmark jar. -->
    <profile>
      <id>bench</id>
      <properties>
        <skipTests>true</skipTests>
        <halfsample.classes>${project.build.directory}/unchecked-classes</halfsample.classes>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <phase>none</phase>
              </execution>
              <execution>
                <id>bench</id>
                <phase>test-compile</phase>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>bench</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/build/bench.xml</descriptor>
                  </descriptors>
                  <archive>
                    <manifest>
                      <mainClass>org.halfsample.bench.Benchmark</mainClass>
                    </manifest>
                  </archive>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
