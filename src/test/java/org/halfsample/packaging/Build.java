package org.halfsample.packaging;

import java.nio.file.Path;
import java.util.Objects;

/** Where Maven put its products. */
final class Build {
    static final Path CHECKOUT = Path.of("").toAbsolutePath();
    static final String VERSION = property("halfsample.version");
    static final Path CLASSES = Path.of(property("halfsample.classes"));
    static final Path BUNDLE = Path.of(property("halfsample.bundleJar"));
    static final Path RUNNABLE_JAR = Path.of(property("halfsample.cliJar"));
    static final Path UPDATE_SITE = Path.of(property("halfsample.updateSite"));
    static final Path P2 = Path.of(property("halfsample.p2"));
    static final Path OLDEST_JACKSON = Path.of(property("halfsample.oldestJackson"));
    static final Path LIBRARY_LIST = Path.of(property("halfsample.libraryList"));
    static final Path TEST_REPOSITORY = Path.of(property("halfsample.testRepository"));
    static final Path USER_REPOSITORY = Path.of(property("halfsample.userRepository"));
    static final Path MAVEN_HOME = Path.of(property("halfsample.mavenHome"));

    private Build() {}

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty(name), name + " is not set. Run this test with mvn verify.");
    }
}
