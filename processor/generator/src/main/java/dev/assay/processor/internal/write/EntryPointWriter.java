package dev.assay.processor.internal.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.internal.model.EntryPointModel;
import dev.assay.processor.internal.model.EntryPointModel.Overload;

/** Writes the classes that a test starts from. */
final class EntryPointWriter {
  private static final ClassName CHECK = ClassName.get("dev.assay", "Check");

  private EntryPointWriter() {}

  static TypeSpec.Builder assertions(EntryPointModel model) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(model.name())
            .addJavadoc("Starts generated assertions that throw at the first failure.\n")
            .addModifiers(PUBLIC, FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    for (Overload overload : model.overloads()) {
      type.addMethod(
          start(overload)
              .addModifiers(STATIC)
              .addStatement("return new $L(actual)", Code.diamond(overload.assertType()))
              .build());
    }
    return type;
  }

  static TypeSpec.Builder check(EntryPointModel model) {
    ClassName self = model.name();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addJavadoc("A {@link $T} that also has the generated assertions.\n", CHECK)
            .addModifiers(PUBLIC)
            .superclass(CHECK)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Creates a view that shares the origin's results and mode.\n")
                    .addModifiers(PUBLIC)
                    .addParameter(CHECK, "origin")
                    .addStatement("super(origin)")
                    .build())
            .addMethod(view(self, "mustAll", false))
            .addMethod(view(self, "todo", false))
            .addMethod(view(self, "todo", true))
            .addMethod(view(self, "skip", true));
    for (Overload overload : model.overloads()) {
      type.addMethod(
          start(overload)
              .addStatement("return on(new $L(actual))", Code.explicit(overload.assertType()))
              .build());
    }
    return type;
  }

  private static MethodSpec view(ClassName self, String name, boolean takesReason) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(self);
    if (takesReason) {
      method.addParameter(String.class, "reason");
    }
    return method
        .addStatement("return new $T(super.$L($L))", self, name, takesReason ? "reason" : "")
        .build();
  }

  private static MethodSpec.Builder start(Overload overload) {
    return MethodSpec.methodBuilder(overload.method())
        .addJavadoc(
            "Starts assertions on the given {@link $T}.\n", Code.erasure(overload.parameter()))
        .addModifiers(PUBLIC)
        .addTypeVariables(overload.variables())
        .returns(overload.assertType())
        .addParameter(overload.parameter(), "actual");
  }
}
