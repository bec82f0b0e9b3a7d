package dev.assay.internal.intercept;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_APPEND;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the subclass of an assert class. Each override is, in Java:
 *
 * <pre>{@code
 * Call call = null;
 * R result;
 * try {
 *   call = Chain.enter(this, role);
 *   result = super.method(arguments);
 * } catch (Throwable thrown) {
 *   return (R) Chain.threw(thrown, call, this, role, index, new Object[] {arguments});
 * }
 * return (R) Chain.returned(result, call, this, role);
 * }</pre>
 *
 * <p>This runs for hundreds of methods in a cold JVM, where each constant that ASM must look up
 * counts. Hence the role is a number.
 */
final class SubclassWriter {

  static final String SUFFIX = "$Assay";

  private static final String PACKAGE = "dev/assay/internal/intercept/";
  private static final String CHAIN = PACKAGE + "Chain";
  static final String INTERCEPTED = PACKAGE + "Intercepted";
  private static final String CALL = "dev/assay/internal/ledger/Call";
  private static final String FIELD = "assay$chain";
  private static final String A_CHAIN = "L" + CHAIN + ";";
  private static final String A_CALL = "L" + CALL + ";";
  private static final String AN_OBJECT = "Ljava/lang/Object;";
  private static final String CONTEXT = "L" + INTERCEPTED + ";I";
  private static final String ENTER = "(" + CONTEXT + ")" + A_CALL;
  private static final String RETURNED = "(" + AN_OBJECT + A_CALL + CONTEXT + ")" + AN_OBJECT;
  private static final String THREW =
      "(Ljava/lang/Throwable;" + A_CALL + CONTEXT + "I[" + AN_OBJECT + ")" + AN_OBJECT;

  /** The deepest any method's stack gets beyond its arguments. */
  private static final int STACK = 11;

  private final ClassWriter writer = new ClassWriter(0);
  private final Class<?> assertClass;
  private final String superName;
  private final String name;

  private SubclassWriter(Class<?> assertClass) {
    this.assertClass = assertClass;
    this.superName = Type.getInternalName(assertClass);
    this.name = superName.concat(SUFFIX);
  }

  static byte[] write(Class<?> assertClass, List<Method> methods) {
    return new SubclassWriter(assertClass).write(methods);
  }

  private byte[] write(List<Method> methods) {
    int access = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    writer.visit(V17, access, name, null, superName, new String[] {INTERCEPTED});
    // As a local class it can keep the simple name, which AssertJ puts into messages.
    writer.visitOuterClass(superName, null, null);
    writer.visitInnerClass(name, null, assertClass.getSimpleName(), access & ~ACC_SUPER);
    writer.visitField(ACC_PRIVATE, FIELD, A_CHAIN, null, null);
    writeAccessors();
    for (Class<?> actual : FactoryWriter.actualTypesOf(assertClass)) {
      writeConstructor(actual);
    }
    for (int index = 0; index < methods.size(); index++) {
      writeOverride(methods.get(index), index);
    }
    return writer.toByteArray();
  }

  private void writeAccessors() {
    MethodVisitor getter = writer.visitMethod(ACC_PUBLIC, FIELD, "()" + A_CHAIN, null, null);
    getter.visitVarInsn(ALOAD, 0);
    getter.visitFieldInsn(GETFIELD, name, FIELD, A_CHAIN);
    getter.visitInsn(ARETURN);
    getter.visitMaxs(1, 1);

    MethodVisitor code =
        writer.visitMethod(ACC_PUBLIC, "assay$attach", "(" + A_CHAIN + ")V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(PUTFIELD, name, FIELD, A_CHAIN);
    code.visitInsn(RETURN);
    code.visitMaxs(2, 2);
  }

  private void writeConstructor(Class<?> actual) {
    String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(actual));
    MethodVisitor code = writer.visitMethod(0, "<init>", descriptor, null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKESPECIAL, superName, "<init>", descriptor, false);
    code.visitInsn(RETURN);
    code.visitMaxs(2, 2);
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
  private void writeOverride(Method method, int index) {
    Class<?>[] parameters = method.getParameterTypes();
    Class<?> returned = method.getReturnType();
    String descriptor = Type.getMethodDescriptor(method);
    int role = Role.of(method, assertClass).ordinal();
    int access = ACC_PUBLIC | (method.isVarArgs() ? ACC_VARARGS : 0);
    int callSlot = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    MethodVisitor code = writer.visitMethod(access, method.getName(), descriptor, null, null);
    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    code.visitTryCatchBlock(start, end, handler, null);

    code.visitInsn(ACONST_NULL);
    code.visitVarInsn(ASTORE, callSlot);
    code.visitLabel(start);
    code.visitFrame(F_APPEND, 1, new Object[] {CALL}, 0, null);
    loadContext(code, role);
    code.visitMethodInsn(INVOKESTATIC, CHAIN, "enter", ENTER, false);
    code.visitVarInsn(ASTORE, callSlot);
    code.visitVarInsn(ALOAD, 0);
    for (int i = 0, slot = 1; i < parameters.length; i++) {
      slot += load(code, parameters[i], slot);
    }
    code.visitMethodInsn(INVOKESPECIAL, superName, method.getName(), descriptor, false);
    code.visitLabel(end);

    if (returned.isPrimitive()) {
      code.visitInsn(ACONST_NULL); // The value itself waits below on the stack.
    }
    code.visitVarInsn(ALOAD, callSlot);
    loadContext(code, role);
    code.visitMethodInsn(INVOKESTATIC, CHAIN, "returned", RETURNED, false);
    writeReturn(code, returned);

    code.visitLabel(handler);
    code.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/Throwable"});
    code.visitVarInsn(ALOAD, callSlot);
    loadContext(code, role);
    code.visitIntInsn(SIPUSH, index);
    loadBoxedArguments(code, parameters);
    code.visitMethodInsn(INVOKESTATIC, CHAIN, "threw", THREW, false);
    if (returned.isPrimitive() && returned != void.class) {
      code.visitInsn(ACONST_NULL); // Not reached: with no value to return, threw always throws.
      code.visitInsn(ATHROW);
    } else {
      writeReturn(code, returned);
    }
    code.visitMaxs(callSlot + STACK, callSlot + 1);
  }

  private static void loadContext(MethodVisitor code, int role) {
    code.visitVarInsn(ALOAD, 0);
    code.visitIntInsn(SIPUSH, role);
  }

  private static int load(MethodVisitor code, Class<?> parameter, int slot) {
    Type type = parameter.isPrimitive() ? Type.getType(parameter) : null;
    code.visitVarInsn(type == null ? ALOAD : type.getOpcode(ILOAD), slot);
    return type == null ? 1 : type.getSize();
  }

  private static void loadBoxedArguments(MethodVisitor code, Class<?>[] parameters) {
    code.visitIntInsn(SIPUSH, parameters.length);
    code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    for (int i = 0, slot = 1; i < parameters.length; i++) {
      code.visitInsn(DUP);
      code.visitIntInsn(SIPUSH, i);
      slot += load(code, parameters[i], slot);
      if (parameters[i].isPrimitive()) {
        Type box = Type.getType(MethodType.methodType(parameters[i]).wrap().returnType());
        String valueOf = Type.getMethodDescriptor(box, Type.getType(parameters[i]));
        code.visitMethodInsn(INVOKESTATIC, box.getInternalName(), "valueOf", valueOf, false);
      }
      code.visitInsn(AASTORE);
    }
  }

  private void writeReturn(MethodVisitor code, Class<?> returned) {
    if (returned.isPrimitive()) {
      code.visitInsn(POP);
      code.visitInsn(Type.getType(returned).getOpcode(IRETURN));
    } else {
      // A self type whose bound is hidden in another package cannot be named in a cast.
      boolean hiddenSelf =
          !isNameable(returned, assertClass) && returned.isAssignableFrom(assertClass);
      code.visitTypeInsn(CHECKCAST, hiddenSelf ? superName : Type.getInternalName(returned));
      code.visitInsn(ARETURN);
    }
  }

  /** Whether code in the assert class's package can name the type. */
  static boolean isNameable(Class<?> type, Class<?> assertClass) {
    return Modifier.isPublic(type.getModifiers())
        || type.getPackageName().equals(assertClass.getPackageName());
  }
}
