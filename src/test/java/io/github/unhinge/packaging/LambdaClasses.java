package io.github.unhinge.packaging;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Writes the classes that {@code LambdaMetafactory.metafactory} would generate. Each calls its target through a static
 * bridge in the class that holds the lambda, since only that one may reach a private or protected target.
 */
final class LambdaClasses {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";
    private static final String ONLY = "ONLY";

    private final ClassNode host;
    private final InvokeDynamicInsnNode site;
    private final String suffix;
    private final Type self;
    private final Type[] captured;
    private final Method constructor;
    private final ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    private LambdaClasses(ClassNode host, InvokeDynamicInsnNode site, int number) {
        this.host = host;
        this.site = site;
        suffix = "$$Linked" + number;
        self = Type.getObjectType(host.name + suffix);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    /** A serializable one has another bootstrap method, and is left to Java. */
    static boolean isAskedBy(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    /** Adds the lambda's class to the host's others, by its internal name, and returns the call that takes the site's place. */
    static MethodInsnNode link(ClassNode host, InvokeDynamicInsnNode site, Map<String, byte[]> classes) {
        LambdaClasses lambda = new LambdaClasses(host, site, classes.size());
        String name = lambda.self.getInternalName();
        classes.put(name, lambda.write());
        return new MethodInsnNode(INVOKESTATIC, name, FACTORY, site.desc);
    }

    private byte[] write() {
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
        out.visit(host.version, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
        writeConstructor();
        writeFactory();
        writeCall(addBridge());
        return out.toByteArray();
    }

    private void writeConstructor() {
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, out);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            out.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        end(code);
    }

    /** As in Java's own, a lambda that captures nothing is one object. */
    private void writeFactory() {
        GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, out);
        if (captured.length > 0) {
            construct(code);
        } else {
            code.getStatic(self, ONLY, self);
            out.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY, self.getDescriptor(), null, null);
            GeneratorAdapter once =
                    new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, out);
            construct(once);
            once.putStatic(self, ONLY, self);
            end(once);
        }
        end(code);
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    private Method addBridge() {
        Handle target = (Handle) site.bsmArgs[1];
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!constructs && target.getTag() != H_INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : specificArguments()[0]);
        }
        Type result = constructs ? Type.getObjectType(target.getOwner()) : Type.getReturnType(target.getDesc());
        Method bridge = new Method("call" + suffix, result, parameters.toArray(Type[]::new));
        int access = ACC_STATIC | ACC_SYNTHETIC | (isInInterface() ? ACC_PUBLIC : 0);
        GeneratorAdapter code = new GeneratorAdapter(access, bridge, null, null, host);
        if (constructs) {
            code.newInstance(result);
            code.dup();
        }
        code.loadArgs();
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        end(code);
        return bridge;
    }

    private void writeCall(Method bridge) {
        Method erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, erased, null, null, out);
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        Type[] specific = specificArguments();
        for (int i = 0; i < specific.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], specific[i]);
            convert(code, specific[i], bridge.getArgumentTypes()[captured.length + i]);
        }
        code.visitMethodInsn(INVOKESTATIC, host.name, bridge.getName(), bridge.getDescriptor(), isInInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, bridge.getReturnType(), erased.getReturnType());
        }
        end(code);
    }

    /** The interface's parameters with their type variables filled in. */
    private Type[] specificArguments() {
        return ((Type) site.bsmArgs[2]).getArgumentTypes();
    }

    private boolean isInInterface() {
        return (host.access & ACC_INTERFACE) != 0;
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (!isPrimitive(to)) {
            code.checkCast(to);
        } else if (from.equals(Type.getType(Character.class))) {
            // The one box that widens to a number without being a Number.
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else {
            code.unbox(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            default -> INVOKESPECIAL;
        };
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
