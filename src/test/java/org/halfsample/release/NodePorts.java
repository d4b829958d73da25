package org.halfsample.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** The fixed ports of a node, read from the calls with which its factory declares them. */
final class NodePorts {
    private final Map<String, ClassNode> classes;
    private final List<MethodNode> seen = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();

    private NodePorts(Map<String, ClassNode> classes) {
        this.classes = classes;
    }

    /** Entries such as "input 1: Sample". */
    static List<String> of(Map<String, ClassNode> classes, ClassNode factory) {
        NodePorts ports = new NodePorts(classes);
        factory.methods.forEach(method -> ports.read(factory, method));
        List<String> entries = new ArrayList<>(ports.inputs);
        entries.addAll(ports.outputs);
        return entries;
    }

    private void read(ClassNode owner, MethodNode method) {
        if (seen.contains(method)) {
            return;
        }
        seen.add(method);
        // A classic node's description takes a list of the inputs, and then one of the outputs.
        boolean firstList = true;
        for (AbstractInsnNode step : method.instructions) {
            if (!(step instanceof MethodInsnNode call)) {
                continue;
            }
            boolean described = call.name.equals("fixedPort");
            if (call.name.matches("addInput(Table|Port)") || (described && firstList)) {
                inputs.add("input " + (inputs.size() + 1) + ": " + title(owner, method, call));
            } else if (call.name.matches("addOutput(Table|Port)") || described) {
                outputs.add("output " + (outputs.size() + 1) + ": " + title(owner, method, call));
            } else if (call.owner.equals("java/util/List") && call.name.equals("of")) {
                firstList = false;
            } else if (call.getOpcode() == Opcodes.INVOKESTATIC && call.owner.startsWith("org/halfsample/knime/")) {
                ClassNode shared = classes.get(call.owner);
                shared.methods.stream()
                        .filter(called -> called.name.equals(call.name) && called.desc.equals(call.desc))
                        .forEach(called -> read(shared, called));
            }
        }
    }

    private static String title(ClassNode owner, MethodNode method, MethodInsnNode call) {
        Frame<SourceValue> frame;
        try {
            frame = new Analyzer<>(new SourceInterpreter())
                    .analyze(owner.name, method)[method.instructions.indexOf(call)];
        } catch (AnalyzerException e) {
            throw new IllegalStateException("Cannot follow " + owner.name + "." + method.name, e);
        }
        SourceValue first = frame.getStack(frame.getStackSize() - Type.getArgumentCount(call.desc));
        return first.insns.iterator().next() instanceof LdcInsnNode constant ? constant.cst.toString() : "(computed)";
    }
}
