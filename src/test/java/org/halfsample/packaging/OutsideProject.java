package org.halfsample.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Maven project with a module of its own, which knows Halfsample only from the repository that the build installed it
 * in.
 *
 * @param folder where the project lies
 * @param libraries the jars that Maven resolved for it
 */
record OutsideProject(Path folder, List<Path> libraries) {
    private static final Path SOURCES = Build.CHECKOUT.resolve("src/test/outside");
    private static final Pattern PLUGIN = Pattern.compile("@(maven-\\w+-plugin)@");

    /** Compiles the project with this dependency, and with this source as its class Example. */
    static OutsideProject build(Path folder, String dependency, String example)
            throws IOException, InterruptedException {
        String ourPom = Files.readString(Build.CHECKOUT.resolve("pom.xml"));
        String pom = Files.readString(SOURCES.resolve("pom.xml")).replace("@dependency@", dependency);
        Files.writeString(
                folder.resolve("pom.xml"), PLUGIN.matcher(pom).replaceAll(plugin -> version(plugin.group(1), ourPom)));
        Path code = Files.createDirectories(folder.resolve("src/main/java/example"));
        Files.writeString(code.resolveSibling("module-info.java"), "module example { requires org.halfsample; }");
        Files.writeString(code.resolve("Example.java"), "package example;\n" + example);
        Files.copy(SOURCES.resolve("Convert.java"), code.resolve("Convert.java"));

        Run run = Run.of(maven("compiler:compile", "dependency:build-classpath", "-Dmdep.outputFile=libraries.txt")
                .directory(folder.toFile()));
        assertThat(run.status()).as("%s", run).isZero();
        return new OutsideProject(
                folder,
                Stream.of(Files.readString(folder.resolve("libraries.txt")).split(File.pathSeparator))
                        .map(Path::of)
                        .toList());
    }

    private static String version(String plugin, String pom) {
        Matcher version =
                Pattern.compile(plugin + "</artifactId>\\s*<version>([^<]+)").matcher(pom);
        assertThat(version.find()).as(plugin).isTrue();
        return version.group(1);
    }

    private static ProcessBuilder maven(String... arguments) {
        String settings = SOURCES.resolve("settings.xml").toString();
        String program = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
        List<String> command = new ArrayList<>(List.of(
                Build.MAVEN_HOME.resolve(program).toString(),
                "--batch-mode",
                "--quiet",
                "--settings=" + settings,
                "--global-settings=" + settings,
                "-Dmaven.repo.local=" + Build.TEST_REPOSITORY));
        command.addAll(List.of(arguments));
        ProcessBuilder maven = new ProcessBuilder(command);
        maven.environment()
                .put("HALFSAMPLE_USER_REPOSITORY", Build.USER_REPOSITORY.toUri().toString());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        maven.environment().remove("MAVEN_ARGS");
        return maven;
    }

    /** Runs a class, with Halfsample as a module and its libraries on the class path, as Maven would. */
    Run run(String mainClass, String... arguments) throws IOException, InterruptedException {
        List<String> jars = libraries.stream().map(Path::toString).toList();
        List<String> command = new ArrayList<>(List.of(
                Run.JAVA,
                "--module-path=target/classes" + File.pathSeparator + jars.get(0),
                "--class-path=" + String.join(File.pathSeparator, jars.subList(1, jars.size())),
                "--module=example/example." + mainClass));
        command.addAll(List.of(arguments));
        Run run = Run.of(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(run.status()).as("%s", run).isZero();
        return run;
    }
}
