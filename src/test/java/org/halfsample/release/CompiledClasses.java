package org.halfsample.release;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.halfsample.table.Table;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files without loading them, which for the nodes would take KNIME. */
final class CompiledClasses {
    private CompiledClasses() {}

    /** A new copy of the product's classes, which a test may change. */
    static Map<String, ClassNode> ofProduct() throws IOException {
        try {
            return in(Path.of(Table.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** The classes below a folder, by names such as {@code org/halfsample/table/Table}. */
    static Map<String, ClassNode> in(Path folder) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_DEBUG);
                classes.put(type.name, type);
            }
        }
        return classes;
    }
}
