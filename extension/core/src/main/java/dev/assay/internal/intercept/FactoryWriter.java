package dev.assay.internal.intercept;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the {@link Factory} of an assert class's subclass. */
final class FactoryWriter {

  private static final String OBJECT = "java/lang/Object";
  private static final String MAKE =
      "(Ljava/lang/Class;L" + OBJECT + ";)L" + SubclassWriter.INTERCEPTED + ";";

  private FactoryWriter() {}

  /** The parameters of the constructors that take just an actual value and can be called. */
  static List<Class<?>> actualTypesOf(Class<?> assertClass) {
    List<Class<?>> types = new ArrayList<>();
    for (Constructor<?> constructor : assertClass.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 1 && !Modifier.isPrivate(constructor.getModifiers())) {
        Class<?> type = constructor.getParameterTypes()[0];
        if (!type.isPrimitive() && SubclassWriter.isNameable(type, assertClass)) {
          types.add(type);
        }
      }
    }
    return types;
  }

  static byte[] write(Class<?> assertClass) {
    String base = Type.getInternalName(assertClass);
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_SUPER | ACC_SYNTHETIC,
        base + "$Factory" + SubclassWriter.SUFFIX,
        null,
        OBJECT,
        new String[] {Type.getInternalName(Factory.class)});

    MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(1, 1);

    MethodVisitor make = writer.visitMethod(ACC_PUBLIC, "make", MAKE, null, null);
    for (Class<?> actual : actualTypesOf(assertClass)) {
      writeCase(make, base + SubclassWriter.SUFFIX, Type.getType(actual));
    }
    make.visitInsn(ACONST_NULL);
    make.visitInsn(ARETURN);
    make.visitMaxs(3, 3);
    return writer.toByteArray();
  }

  /** {@code if (actualClass == T.class) return new Subclass((T) actual);} */
  private static void writeCase(MethodVisitor code, String subclass, Type actual) {
    Label another = new Label();
    code.visitVarInsn(ALOAD, 1);
    code.visitLdcInsn(actual);
    code.visitJumpInsn(IF_ACMPNE, another);
    code.visitTypeInsn(NEW, subclass);
    code.visitInsn(DUP);
    code.visitVarInsn(ALOAD, 2);
    code.visitTypeInsn(CHECKCAST, actual.getInternalName());
    String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, actual);
    code.visitMethodInsn(INVOKESPECIAL, subclass, "<init>", descriptor, false);
    code.visitInsn(ARETURN);
    code.visitLabel(another);
    code.visitFrame(F_SAME, 0, null, 0, null);
  }
}
