package dev.assay.pekko.internal.rewrite;

import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_FULL;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.TOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Applies one {@link Edit} to one class. */
final class Editor extends ClassVisitor {

  private static final String HOOKS = Type.getInternalName(Hooks.class);
  private static final String CONTROLLED = Type.getInternalName(ControlledFuture.class);
  private static final String FUTURE = "java/util/concurrent/CompletableFuture";
  private static final String RANDOM = "java/util/concurrent/ThreadLocalRandom";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final Set<String> DRAWS = Set.of("nextInt()I", "nextInt(I)I", "nextDouble()D");
  private static final Set<String> ENTRIES = Set.of("start", "interpretMessage", "interpretSignal");

  final List<String> innerClasses = new ArrayList<>();
  int places;
  private final Edit edit;

  Editor(Edit edit, ClassVisitor writer) {
    super(ASM9, writer);
    this.edit = edit;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      String superName,
      String[] interfaces) {
    if (edit == Edit.FUTURE) {
      String generic = signature == null ? null : signature.replace(FUTURE, CONTROLLED);
      super.visit(version, access, name, generic, CONTROLLED, interfaces);
    } else {
      super.visit(version, access, name, signature, superName, interfaces);
    }
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outerName, @Nullable String innerName, int access) {
    innerClasses.add(name);
    super.visitInnerClass(name, outerName, innerName, access);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
    if (edit == Edit.SOURCES) {
      return new Sources(code);
    } else if (edit == Edit.FUTURE) {
      return new Superclass(code, name.equals("<init>"));
    } else if ((access & (ACC_STATIC | ACC_BRIDGE)) != 0) {
      return code;
    } else if (edit == Edit.AWAIT && (name.equals("ready") || name.equals("result"))) {
      return new Announcing(code, "awaiting", 1, 2);
    } else if (edit == Edit.PIPE
        && name.equals("pipeToSelf")
        && descriptor.startsWith("(Ljava/util/concurrent/CompletionStage;")) {
      return new Announcing(code, "piped", 1);
    } else if (edit == Edit.THROWS && ENTRIES.contains(name)) {
      MethodVisitor reporting = new Reporting(code, Type.getArgumentTypes(descriptor).length);
      return name.equals("interpretSignal") ? new Signalling(reporting) : reporting;
    } else if (edit == Edit.ASK && name.equals("<init>")) {
      return new Asking(code);
    } else if (edit == Edit.ASK && name.equals("$bang")) {
      return new Replying(code);
    }
    return code;
  }

  private void callHook(MethodVisitor code, String hook, String result, int... locals) {
    for (int local : locals) {
      code.visitVarInsn(ALOAD, local);
    }
    String descriptor = "(" + OBJECT.repeat(locals.length) + ")" + result;
    code.visitMethodInsn(INVOKESTATIC, HOOKS, hook, descriptor, false);
    places++;
  }

  private final class Sources extends MethodVisitor {
    Sources(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (owner.equals("java/lang/System") && name.equals("nanoTime")) {
        callHook(mv, name, "J");
      } else if (owner.equals(RANDOM) && DRAWS.contains(name + descriptor)) {
        String withReceiver = "(L" + RANDOM + ";" + descriptor.substring(1);
        super.visitMethodInsn(INVOKESTATIC, HOOKS, name, withReceiver, false);
        places++;
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }
  }

  private final class Superclass extends MethodVisitor {
    private final boolean constructor;

    Superclass(MethodVisitor code, boolean constructor) {
      super(ASM9, code);
      this.constructor = constructor;
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      super.visitTypeInsn(opcode, opcode == NEW && type.equals(FUTURE) ? CONTROLLED : type);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (opcode != INVOKESPECIAL || !owner.equals(FUTURE)) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      } else if (constructor) {
        super.visitVarInsn(ALOAD, 1);
        super.visitMethodInsn(opcode, CONTROLLED, name, "(" + OBJECT + ")V", false);
        places++;
      } else {
        super.visitMethodInsn(opcode, CONTROLLED, name, descriptor, false);
      }
    }
  }

  private final class Announcing extends MethodVisitor {
    private final String hook;
    private final int[] locals;

    Announcing(MethodVisitor code, String hook, int... locals) {
      super(ASM9, code);
      this.hook = hook;
      this.locals = locals;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      callHook(mv, hook, "V", locals);
    }
  }

  /** Wraps the body in {@code catch (Throwable t) { threw(t, lastArgument); throw t; }}. */
  private final class Reporting extends MethodVisitor {
    private final Label start = new Label();
    private final int lastArgument;

    Reporting(MethodVisitor code, int lastArgument) {
      super(ASM9, code);
      this.lastArgument = lastArgument;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      super.visitLabel(start);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      Label handler = new Label();
      Object[] locals = new Object[lastArgument + 1];
      Arrays.fill(locals, TOP);
      locals[lastArgument] = "java/lang/Object";
      // Declared last, so that the method's own handlers come first.
      super.visitTryCatchBlock(start, handler, handler, null);
      super.visitLabel(handler);
      super.visitFrame(F_FULL, locals.length, locals, 1, new Object[] {"java/lang/Throwable"});
      super.visitInsn(DUP);
      super.visitVarInsn(ALOAD, lastArgument);
      super.visitMethodInsn(
          INVOKESTATIC, HOOKS, "threw", "(Ljava/lang/Throwable;" + OBJECT + ")V", false);
      super.visitInsn(ATHROW);
      super.visitMaxs(maxStack, maxLocals);
      places++;
    }
  }

  private static final class Signalling extends MethodVisitor {
    Signalling(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == ARETURN) {
        super.visitInsn(DUP);
        super.visitVarInsn(ALOAD, 1);
        super.visitVarInsn(ALOAD, 3);
        super.visitMethodInsn(
            INVOKESTATIC, HOOKS, "signalled", "(" + OBJECT.repeat(3) + ")V", false);
      }
      super.visitInsn(opcode);
    }
  }

  private final class Asking extends MethodVisitor {
    Asking(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == RETURN) {
        callHook(mv, "asked", "V", 0);
      }
      super.visitInsn(opcode);
    }
  }

  /** Starts the body with {@code if (replied(this, message, sender)) return;}. */
  private final class Replying extends MethodVisitor {
    Replying(MethodVisitor code) {
      super(ASM9, code);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Label body = new Label();
      callHook(mv, "replied", "Z", 0, 1, 2);
      super.visitJumpInsn(IFEQ, body);
      super.visitInsn(RETURN);
      super.visitLabel(body);
      super.visitFrame(F_SAME, 0, null, 0, null);
      super.visitInsn(NOP); // The body may begin with a frame, and two cannot share an offset.
    }
  }
}
