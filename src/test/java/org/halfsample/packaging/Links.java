package org.halfsample.packaging;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks up the fields and methods that classes use in libraries. Other checks cover Java's and KNIME's. */
final class Links {
    private static final String UNCHECKED =
            "(\\[|java/|org/knime/|org/eclipse/|org/apache/xmlbeans/|org/halfsample/(?!cli/)).*";

    private final ClassLoader libraries;
    private final Set<String> broken = new TreeSet<>();

    Links(ClassLoader libraries) {
        this.libraries = libraries;
    }

    /** What the classes so far use and the libraries lack. */
    Set<String> broken() {
        return broken;
    }

    void check(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        for (MethodNode method : type.methods) {
            method.instructions.forEach(this::check);
        }
    }

    private void check(AbstractInsnNode step) {
        if (step instanceof MethodInsnNode call) {
            check(call.owner, call.name, call.desc);
        } else if (step instanceof FieldInsnNode access) {
            check(access.owner, access.name, access.desc);
        } else if (step instanceof InvokeDynamicInsnNode lambda) {
            for (Object argument : lambda.bsmArgs) {
                if (argument instanceof Handle reference) {
                    check(reference.getOwner(), reference.getName(), reference.getDesc());
                }
            }
        }
    }

    private void check(String owner, String name, String descriptor) {
        if (!owner.matches(UNCHECKED) && members(owner).noneMatch((name + descriptor)::equals)) {
            broken.add(owner + "." + name + descriptor);
        }
    }

    private Stream<String> members(String owner) {
        try {
            return Stream.<Class<?>>iterate(
                            libraries.loadClass(owner.replace('/', '.')), type -> type != null, Class::getSuperclass)
                    .flatMap(Links::members);
        } catch (ClassNotFoundException e) {
            return Stream.empty();
        }
    }

    private static Stream<String> members(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getDeclaredConstructors())
                                .map(constructor -> "<init>" + Type.getConstructorDescriptor(constructor)),
                        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                                .map(method -> method.getName() + Type.getMethodDescriptor(method)),
                        Stream.of(type.getFields()).map(field -> field.getName() + Type.getDescriptor(field.getType())))
                .flatMap(members -> members);
    }
}
