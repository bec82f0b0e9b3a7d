package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_BRIDGE;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** Shapes that the Kotlin and Scala compilers emit, and that no Java source can have. */
class ForeignClassFilesTest {
  private static final int INTERFACE = ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT;
  private static final int METHOD = ACC_PUBLIC | ACC_NATIVE;
  private static final int BRIDGE = METHOD | ACC_SYNTHETIC | ACC_BRIDGE;
  private static final String OBJECT = "Ljava/lang/Object;";

  @TempDir Path folder;

  private final Map<String, ClassWriter> classes = new LinkedHashMap<>();

  @Test
  void kotlinsMangledAndBridgedMethodsAreLeftOut() throws IOException {
    ClassWriter range = define("Range", ACC_PUBLIC, null, "java/util/function/Supplier");
    range.visitMethod(METHOD, "getStart-pVg5ArA", "()I", null, null);
    range.visitMethod(BRIDGE, "get", "()" + OBJECT, null, null);
    range.visitMethod(METHOD, "getSize", "()I", null, null);
    ClassWriter task =
        define("Task", ACC_PUBLIC | ACC_ABSTRACT, null, "java/util/function/Supplier");
    task.visitMethod(METHOD, "get", "()V", null, null);
    task.visitMethod(BRIDGE, "get", "()" + OBJECT, null, null);

    Map<String, String> generated = generate();

    assertThat(generated.get("RangeAssert.java"))
        .contains(
            "hasSize(int expected)",
            "getStart-pVg5ArA(): not a Java name",
            "get(): implemented only by a synthetic method");
    assertThat(generated.get("TaskAssert.java")).doesNotContain("hasGet");
  }

  @Test
  void scalasVarianceAndHigherKindsBecomeWildcards() throws IOException {
    define("Ops", INTERFACE, "<T:" + OBJECT + ">" + OBJECT);
    define("Wide", INTERFACE, OBJECT + "Llib/Ops<" + OBJECT + ">;", "lib/Ops");
    define(
        "Seq",
        INTERFACE,
        "<T:" + OBJECT + ">" + OBJECT + "Llib/Wide;Llib/Ops<TT;>;",
        "lib/Wide",
        "lib/Ops");
    define("Factory", INTERFACE, "<C::Llib/Ops<Ljava/lang/String;>;>" + OBJECT);
    define("Builder", ACC_PUBLIC, "<C::Llib/Seq<Ljava/lang/String;>;>" + OBJECT)
        .visitMethod(METHOD, "getFactory", "()Llib/Factory;", "()Llib/Factory<Llib/Seq;>;", null);

    assertThat(generate().get("BuilderAssert.java"))
        .contains("<BuilderAssert, Builder<?>>", "hasFactory(Factory<?> expected)");
  }

  @Test
  void scalasInnerClassOfAnInterfaceIsNotNamed() throws IOException {
    define("Ordering", INTERFACE, "<T:" + OBJECT + ">" + OBJECT);
    define("Ordering$Ops", ACC_PUBLIC, null)
        .visitMethod(METHOD, "getLeft", "()" + OBJECT, "()TT;", null);
    classes
        .values()
        .forEach(one -> one.visitInnerClass("lib/Ordering$Ops", "lib/Ordering", "Ops", ACC_PUBLIC));

    assertThat(generate())
        .containsKey("OrderingAssert.java")
        .doesNotContainKey("OrderingOpsAssert.java");
  }

  @Test
  void scalasMethodsThatJavaCannotChooseBetweenAreLeftOut() throws IOException {
    define("Text", INTERFACE, null)
        .visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "value", "()Ljava/lang/String;", null, null);
    define("Count", INTERFACE, null)
        .visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "value", "()Ljava/lang/Long;", null, null);
    define("Both", INTERFACE, null, "lib/Text", "lib/Count");

    assertThat(generate().get("BothAssert.java")).contains("value(): ambiguous in Java");
  }

  private ClassWriter define(String name, int access, String signature, String... interfaces) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(V17, access, "lib/" + name, signature, "java/lang/Object", interfaces);
    classes.put(name, writer);
    return writer;
  }

  private Map<String, String> generate() throws IOException {
    Workspace workspace =
        new Workspace(folder)
            .test(
                "Lib.java",
                "@dev.assay.annotations.GenerateAssertionsFor(packages = \"lib\") class Lib {}");
    Path library = Files.createDirectories(workspace.file("main-classes/lib"));
    for (Map.Entry<String, ClassWriter> one : classes.entrySet()) {
      Files.write(library.resolve(one.getKey() + ".class"), one.getValue().toByteArray());
    }
    workspace.compileTests().assertClean();
    return workspace.texts("test-generated");
  }
}
