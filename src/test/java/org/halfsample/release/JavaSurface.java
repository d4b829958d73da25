package org.halfsample.release;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** The types and members that a Java program may use. Inherited members count, so a method may move up. */
public final class JavaSurface {
    private static final String EXTENSIBLE = "can be extended";

    private final Map<String, ClassNode> classes;
    private final Listing offered = new Listing();
    private final Listing abstractMethods = new Listing();

    JavaSurface(Map<String, ClassNode> classes) {
        this.classes = classes;
        classes.values().stream().filter(this::isApi).forEach(this::list);
    }

    /** The product's packages that hold any API. */
    public static Set<String> packages() throws IOException {
        return new JavaSurface(CompiledClasses.ofProduct())
                .offered.headings().stream()
                        .map(type -> type.substring(0, type.lastIndexOf('.')))
                        .collect(Collectors.toSet());
    }

    Listing listing() {
        return offered;
    }

    /** What is gone, and each new abstract method that a user's class would lack. */
    List<String> breaches(Listing released) {
        List<String> breaches = new ArrayList<>(released.failing(offered::has));
        abstractMethods
                .failing((type, method) -> !released.has(type, EXTENSIBLE) || released.has(type, method))
                .forEach(method -> breaches.add(method + " is new and has no default"));
        return breaches;
    }

    private boolean isApi(ClassNode type) {
        if (type.name.matches("org/halfsample/(cli|knime)/.*") || !isOffered(type.access, type.invisibleAnnotations)) {
            return false;
        }
        return type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .allMatch(inner -> inner.outerName != null && isApi(classes.get(inner.outerName)));
    }

    private static boolean isOffered(int access, @Nullable List<AnnotationNode> annotations) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED)
                && !has(access, ACC_SYNTHETIC)
                && (annotations == null || annotations.stream().noneMatch(mark -> mark.desc.endsWith("/Internal;")));
    }

    private void list(ClassNode type) {
        String heading = type.name.replace('/', '.');
        boolean isInterface = has(type.access, ACC_INTERFACE);
        offered.add(
                heading, isInterface ? "is an interface" : has(type.access, ACC_ENUM) ? "is an enum" : "is a class");
        if (!has(type.access, ACC_FINAL)
                && type.permittedSubclasses == null
                && (isInterface || type.methods.stream().anyMatch(method -> isConstructor(method) && isApi(method)))) {
            offered.add(heading, EXTENSIBLE);
        }
        for (ClassNode owner : lineage(type).toList()) {
            parents(owner)
                    .filter(parent -> !parent.matches("java/lang/(Object|Enum|Record)"))
                    .filter(parent -> !classes.containsKey(parent) || isApi(classes.get(parent)))
                    .forEach(parent -> offered.add(heading, "is a kind of " + shorten(parent.replace('/', '.'))));
            owner.fields.stream()
                    .filter(field -> isOffered(field.access, field.invisibleAnnotations))
                    .forEach(field -> offered.add(heading, describe(field)));
            for (MethodNode method : owner.methods) {
                if (isApi(method) && (owner == type || !isConstructor(method))) {
                    offered.add(heading, describe(method, signature(method, owner, type)));
                    if (has(method.access, ACC_ABSTRACT)) {
                        abstractMethods.add(heading, describe(method, signature(method, owner, type)));
                    }
                }
            }
        }
    }

    /** Every class has the methods of {@code Object}, whether or not it declares them. */
    private static boolean isApi(MethodNode method) {
        return isOffered(method.access, method.invisibleAnnotations)
                && !List.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z")
                        .contains(method.name + method.desc);
    }

    private static boolean isConstructor(MethodNode method) {
        return method.name.equals("<init>");
    }

    private Stream<ClassNode> lineage(ClassNode type) {
        return Stream.concat(
                Stream.of(type),
                parents(type).map(classes::get).filter(Objects::nonNull).flatMap(this::lineage));
    }

    private static Stream<String> parents(ClassNode type) {
        return Stream.concat(Stream.of(type.superName), type.interfaces.stream());
    }

    private static String describe(FieldNode field) {
        TraceSignatureVisitor type = new TraceSignatureVisitor(0);
        new SignatureReader("()" + Objects.requireNonNullElse(field.signature, field.desc)).accept(type);
        return modifiers(field.access) + shorten(result(type)) + " " + field.name;
    }

    /** A method's signature as an heir has it, which may fix the one type parameter of the method's owner. */
    private static String signature(MethodNode method, ClassNode owner, ClassNode heir) {
        String declared = Objects.requireNonNullElse(method.signature, method.desc);
        Matcher parameter = Pattern.compile("^<(\\w+):[^:>]+>").matcher(String.valueOf(owner.signature));
        Matcher argument = Pattern.compile("L" + Pattern.quote(owner.name) + "<(L[^<>;]+;)>")
                .matcher(String.valueOf(heir.signature));
        return parameter.find() && argument.find()
                ? declared.replace("T" + parameter.group(1) + ";", argument.group(1))
                : declared;
    }

    private static String describe(MethodNode method, String signature) {
        TraceSignatureVisitor types = new TraceSignatureVisitor(0);
        new SignatureReader(signature).accept(types);
        String parameters = has(method.access, ACC_VARARGS)
                ? types.getDeclaration().replaceFirst("\\[]\\)$", "...)")
                : types.getDeclaration();
        return shorten(modifiers(method.access)
                + (isConstructor(method) ? "new" : result(types) + " " + method.name)
                + parameters
                + (method.exceptions.isEmpty()
                        ? ""
                        : " throws " + String.join(", ", method.exceptions).replace('/', '.')));
    }

    /** ASM leaves a result of the type Object unnamed. */
    private static String result(TraceSignatureVisitor types) {
        return types.getReturnType().replaceFirst("^(?=\\[|$)", "Object");
    }

    private static String modifiers(int access) {
        return (has(access, ACC_PROTECTED) ? "protected " : "") + (has(access, ACC_STATIC) ? "static " : "");
    }

    private static String shorten(String names) {
        return names.replaceAll("\\b(java\\.(lang|util)\\.(?=[A-Z])|org\\.halfsample\\.)", "");
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }
}
