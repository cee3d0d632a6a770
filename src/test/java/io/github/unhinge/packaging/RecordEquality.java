package io.github.unhinge.packaging;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Writes the {@code equals} of a record, which {@code ObjectMethods.bootstrap} would assemble from method handles. */
final class RecordEquality {
    private static final Type OBJECT = Type.getType(Object.class);

    private RecordEquality() {}

    static boolean isAskedBy(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && site.name.equals("equals");
    }

    /** Adds the method to the record, and returns the call that takes the site's place. */
    static MethodInsnNode link(ClassNode host, InvokeDynamicInsnNode site) {
        Type self = Type.getObjectType(host.name);
        Method method = new Method("equals$$Linked", site.desc);
        GeneratorAdapter code =
                new GeneratorAdapter(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, method, null, null, host);
        Label same = code.newLabel();
        Label different = code.newLabel();
        code.loadArgs();
        code.ifCmp(OBJECT, GeneratorAdapter.EQ, same);
        code.loadArg(1);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle field : fields(site)) {
            Type type = Type.getType(field.getDesc());
            code.loadArg(0);
            code.getField(self, field.getName(), type);
            code.loadArg(1);
            code.checkCast(self);
            code.getField(self, field.getName(), type);
            jumpIfUnequal(code, type, different);
        }
        answer(code, host.name, same, true);
        answer(code, host.name, different, false);
        code.endMethod();
        return new MethodInsnNode(INVOKESTATIC, host.name, method.getName(), site.desc);
    }

    /** They follow the record's class and its components' names. */
    private static List<Handle> fields(InvokeDynamicInsnNode site) {
        return Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    }

    private static void jumpIfUnequal(GeneratorAdapter code, Type type, Label target) {
        switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> {
                code.invokeStatic(Type.getType(Objects.class), Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, target);
            }
            case Type.FLOAT, Type.DOUBLE -> {
                Type box = Type.getType(type.getSort() == Type.FLOAT ? Float.class : Double.class);
                code.invokeStatic(box, new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, target);
            }
            default -> code.ifCmp(type, GeneratorAdapter.NE, target);
        }
    }

    private static void answer(GeneratorAdapter code, String record, Label place, boolean equal) {
        code.mark(place);
        code.visitFrame(F_NEW, 2, new Object[] {record, OBJECT.getInternalName()}, 0, null);
        code.push(equal);
        code.returnValue();
    }
}
