package org.halfsample.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.halfsample.cli.CommandSurface;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.tree.ClassNode;

/** Makes one change at a time to a small release, to show which ones the gate stops and which it lets through. */
class BreachesTest {
    private static final String API = """
            package org.halfsample.demo;
            @interface Internal {}
            class Base {}
            public class Demo extends Base implements Cloneable {
                public static final int LIMIT = 1;
                public Demo(int size) {}
                public java.util.List<String> names(String... keys) { return null; }
                @Internal public void hidden() {}
                public enum Rule { STEP, LINEAR }
                public interface Source { int size(); }
            }""";
    private static final String NODE = """
            package org.halfsample.knime;
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) @interface Persist { String configKey(); }
            interface Ports { Ports addInputTable(String name, String text); Ports addOutputTable(String name); }
            enum Distance { RAKING, LOGIT }
            class Inner { @Persist(configKey = "distance") Distance distance; }
            class Parameters { @Persist(configKey = "shares") boolean shares; Inner inner; }
            public class Demo {
                Class<?> parameters = Parameters.class;
                void declare(Ports ports) {
                    ports.addInputTable("Sample", "Rows.").addOutputTable("Details").addOutputTable("Summary");
                }
            }""";
    private static final String PLUGIN = "<node factory-class=\"org.halfsample.knime.Demo\"/>";
    private static final String SNAPSHOT = """
            org.halfsample.knime.Demo

            Default settings
              shares = false
              inner/distance = RAKING
            """;

    @TempDir
    static Path folder;

    private static Listing releasedApi = new Listing();
    private static Listing releasedNode = new Listing();

    @BeforeAll
    static void release() throws IOException {
        releasedApi = Listing.parse(new JavaSurface(compile(API)).listing().text());
        releasedNode = new NodeSurface(compile(NODE), PLUGIN, List.of(SNAPSHOT)).listing();
    }

    private static Map<String, ClassNode> compile(String source) throws IOException {
        Path own = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(own.resolve("Demo.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "--release", "17", "-proc:none", "-cp", own.toString(), file.toString()))
                .isZero();
        return CompiledClasses.in(own);
    }

    private static void assertBreach(List<String> breaches, String expected) {
        if (expected.equals("none")) {
            assertThat(breaches).isEmpty();
        } else {
            assertThat(breaches).anySatisfy(breach -> assertThat(breach).contains(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class Demo       | class Demo                        | demo.Demo$Rule: is an enum
            public class Demo       | public final class Demo           | demo.Demo: can be extended
            implements Cloneable    | ''                                | is a kind of Cloneable
            LIMIT                   | MOST                              | static int LIMIT
            int size)               | long size)                        | new(int)
            names(                  | labels(                           | List<String> names(String...)
            List<String>            | List<Integer>                     | List<String> names(String...)
            String...               | String[]                          | List<String> names(String...)
            public java.util        | @Internal public java.util        | List<String> names(String...)
            ', LINEAR'              | ''                                | LINEAR
            int size();             | int size(); int width();          | int width() is new
            int size();             | int size(); default void end() {} | none
            hidden()                | renamed()                         | none
            ', LINEAR'              | ', LINEAR, CUBIC'                 | none
            """)
    void changesToJava(String old, String replacement, String expected) throws IOException {
        assertThat(API).contains(old);
        assertBreach(new JavaSurface(compile(API.replace(old, replacement))).breaches(releasedApi), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            factory-class                 | after                             | is a factory-class
            public class Demo             | class Renamed                     | is a factory-class
            .addOutputTable("Details")    | ''                                | output 2: Summary
            .addInputTable("Sample"       | .addInputTable("Totals"           | input 1: Sample
            "shares"                      | "areShares"                       | key shares
            Inner inner;                  | ''                                | key distance
            ', LOGIT'                     | ', BOUNDED'                       | choice distance LOGIT
            inner/distance                | distance                          | setting inner/distance
            boolean shares;               | Boolean areShares;                | none
            @Persist(configKey = "shares") | static final String KEY = "shares"; | none
            Distance distance;            | String name = Distance.LOGIT.name(); | none
            Distance distance;            | String name = "RAKING";           | choice distance LOGIT
            """)
    void changesToANode(String old, String replacement, String expected) throws IOException {
        assertThat(NODE + PLUGIN + SNAPSHOT).contains(old);
        NodeSurface changed = new NodeSurface(
                compile(NODE.replace(old, replacement)),
                PLUGIN.replace(old, replacement),
                List.of(SNAPSHOT.replace(old, replacement)));
        assertBreach(changed.breaches(releasedNode), expected);
    }

    @Test
    void aClassThatTheProductLosesIsMissed() throws IOException {
        Map<String, ClassNode> classes = CompiledClasses.ofProduct();
        classes.remove("org/halfsample/design/DesignFile");
        classes.remove("org/halfsample/knime/trim/TrimWeightsNodeFactory");

        assertThat(new JavaSurface(classes).breaches(ReleasedSurfaceTest.released("java.txt")))
                .contains("org.halfsample.design.DesignFile: is a class");
        assertThat(new NodeSurface(classes, NodeSurface.pluginXml(), NodeSurface.snapshots())
                        .breaches(ReleasedSurfaceTest.released("nodes.txt")))
                .contains("org.halfsample.knime.trim.TrimWeightsNodeFactory: input 1: Sample");
    }

    @Test
    void aCommandAnOptionOrAChoiceThatIsNotOfferedIsMissed() {
        Listing promised = Listing.parse("""
                estimate
                    --mean VALUE
                    --mean
                    --mode VALUE
                    --table differences
                    --table sums
                tabulate
                    --help
                """);

        assertThat(promised.failing(CommandSurface.options()::has))
                .containsExactly(
                        "estimate: --mean", "estimate: --mode VALUE", "estimate: --table sums", "tabulate: --help");
    }

    @Test
    void aTableOrAColumnThatIsNotPrintedIsMissed() throws IOException {
        Listing promised = Listing.parse("""
                variance replicates --design design --table estimates
                    se
                    sem
                variance replicates --design design --table sums
                    se
                """);

        assertThat(promised.failing(CommandSurface.tables(folder)::has))
                .containsExactly(
                        "variance replicates --design design --table estimates: sem",
                        "variance replicates --design design --table sums: se");
    }
}
