package dev.assay.processor.internal.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;

/** Pieces of source code that several writers need. */
final class Code {
  private Code() {}

  static ClassName assertJ(String simpleName) {
    return ClassName.get("org.assertj.core.api", simpleName);
  }

  static TypeName generic(ClassName type, TypeName... arguments) {
    return ParameterizedTypeName.get(type, arguments);
  }

  static TypeName erasure(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Returns what follows {@code new}, leaving the type arguments to the compiler. */
  static CodeBlock diamond(TypeName type) {
    return type instanceof ParameterizedTypeName generic
        ? CodeBlock.of("$T<>", generic.rawType())
        : CodeBlock.of("$T", type);
  }

  /** Returns what follows {@code new}, with the type arguments wherever Java allows them. */
  static CodeBlock explicit(TypeName type) {
    return type instanceof ParameterizedTypeName generic
            && generic.typeArguments().stream().anyMatch(WildcardTypeName.class::isInstance)
        ? diamond(type)
        : CodeBlock.of("$T", type);
  }

  /** Makes a name from a class file safe in a comment, whatever language it was compiled from. */
  static String javadocText(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "&#64;")
        .replace("*", "&#42;")
        .replace("\\", "&#92;");
  }
}
