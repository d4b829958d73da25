package org.halfsample.release;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** What the classes that a node's factory reaches say about its stored settings. */
final class NodeCode {
    private static final Pattern CLASS_NAME = Pattern.compile("org/halfsample/[\\w/$]+");
    private static final int TEXT_CONSTANT = 1;
    private static final int STRING_CONSTANT = 8;

    private final Map<String, ClassNode> classes;
    private final Set<String> strings = new HashSet<>();
    private final Map<String, Set<String>> keys = new TreeMap<>();

    NodeCode(Map<String, ClassNode> classes, ClassNode factory) {
        this.classes = classes;
        Set<String> seen = new HashSet<>(Set.of(factory.name));
        Deque<ClassNode> waiting = new ArrayDeque<>(List.of(factory));
        while (!waiting.isEmpty()) {
            ClassNode type = waiting.pop();
            type.fields.forEach(this::readKey);
            readConstants(type).stream()
                    .filter(name -> classes.containsKey(name) && seen.add(name))
                    .map(classes::get)
                    .filter(used -> type.name.contains("/knime/") && (used.name.contains("/knime/") || isEnum(used)))
                    .forEach(waiting::add);
        }
    }

    /** The key of each field that KNIME stores by itself, with the names of its choices if it is an enum. */
    Map<String, Set<String>> keys() {
        return keys;
    }

    /** Whether this is the key of a field, or a string that a persistor could use as one. */
    boolean hasKey(String key) {
        return keys.containsKey(key) || strings.contains(key);
    }

    /** Whether a setting can still take this stored value. Only an enum tells for certain. */
    boolean hasChoice(String key, String choice) {
        Set<String> choices = keys.getOrDefault(key, Set.of());
        return choices.isEmpty() ? hasKey(key) && strings.contains(choice) : choices.contains(choice);
    }

    private void readKey(FieldNode field) {
        configKey(field).ifPresent(key -> {
            Set<String> choices = keys.computeIfAbsent(key, absent -> new LinkedHashSet<>());
            ClassNode type = classes.get(Type.getType(field.desc).getInternalName());
            if (type != null && isEnum(type)) {
                type.fields.stream()
                        .filter(constant -> (constant.access & Opcodes.ACC_ENUM) != 0)
                        .forEach(constant -> choices.add(constant.name));
            }
        });
    }

    private static Optional<String> configKey(FieldNode field) {
        return Stream.ofNullable(field.visibleAnnotations)
                .flatMap(List::stream)
                .filter(mark -> mark.desc.endsWith("/Persist;"))
                .flatMap(NodeCode::configKey)
                .findFirst();
    }

    private static Stream<String> configKey(AnnotationNode mark) {
        int name = mark.values == null ? -1 : mark.values.indexOf("configKey");
        return name < 0 ? Stream.empty() : Stream.of((String) mark.values.get(name + 1));
    }

    /** Keeps the strings in a class's constant pool, and returns the names of the classes that it mentions. */
    private List<String> readConstants(ClassNode type) {
        ClassWriter bytes = new ClassWriter(0);
        type.accept(bytes);
        ClassReader pool = new ClassReader(bytes.toByteArray());
        char[] buffer = new char[pool.getMaxStringLength()];
        StringBuilder texts = new StringBuilder();
        for (int item = 1; item < pool.getItemCount(); item++) {
            int start = pool.getItem(item);
            int kind = start == 0 ? 0 : pool.readByte(start - 1);
            if (kind == STRING_CONSTANT) {
                strings.add(pool.readUTF8(start, buffer));
            } else if (kind == TEXT_CONSTANT) {
                for (int at = 0; at < pool.readUnsignedShort(start); at++) {
                    texts.append((char) pool.readByte(start + 2 + at));
                }
                texts.append(' ');
            }
        }
        return CLASS_NAME.matcher(texts).results().map(MatchResult::group).toList();
    }

    private static boolean isEnum(ClassNode type) {
        return (type.access & Opcodes.ACC_ENUM) != 0;
    }
}
