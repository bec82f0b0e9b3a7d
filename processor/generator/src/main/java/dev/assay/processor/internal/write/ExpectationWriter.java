package dev.assay.processor.internal.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.internal.model.AssertModel;
import dev.assay.processor.internal.model.AssertModel.PropertyMethods;
import dev.assay.processor.internal.model.Property;
import dev.assay.processor.internal.model.Role;
import dev.assay.processor.internal.model.Shape;
import dev.assay.processor.internal.model.Subject;
import dev.assay.processor.internal.model.SupportClass;
import java.util.Objects;

/** Writes the expectation builder of one assert class. */
final class ExpectationWriter {
  private final AssertModel model;
  private final Subject subject;
  private final TypeName self;
  private final TypeName base;

  ExpectationWriter(AssertModel model) {
    this.model = model;
    subject = model.subject();
    self = subject.withVariables(model.expectation());
    base =
        Code.generic(
            SupportClass.EXPECTATION.in(subject.assertClass().packageName()), subject.type());
  }

  MethodSpec matching() {
    return MethodSpec.methodBuilder("matching")
        .addJavadoc("Starts a condition that any instance meets, until it is given properties.\n")
        .addModifiers(PUBLIC, STATIC)
        .addTypeVariables(subject.variables())
        .returns(self)
        .addStatement(
            "return new $T(new $T($T.class, $S))",
            self,
            base,
            subject.rawType(),
            subject.rootPath())
        .build();
  }

  TypeSpec type() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(model.expectation())
            .addJavadoc(
                "An immutable condition on {@link $T}. Each method returns a stricter copy.\n",
                subject.rawType())
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addTypeVariables(subject.variables())
            .superclass(base)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PRIVATE)
                    .addParameter(base, "rules")
                    .addStatement("super(rules)")
                    .build());
    model.properties().forEach(named -> addMethods(named, type));
    return type.build();
  }

  private void addMethods(PropertyMethods named, TypeSpec.Builder type) {
    Property property = named.property();
    String with = Objects.requireNonNull(named.names().get(Role.WITH));
    boolean optional = property.shape() instanceof Shape.Maybe;
    TypeName value =
        property.shape() instanceof Shape.Maybe maybe ? maybe.content() : property.type();
    String kind = optional ? "Content" : "";
    // Two parameters of type Condition would have one erasure; the one for conditions is kept.
    if (!Code.erasure(value).equals(Code.assertJ("Condition"))) {
      type.addMethod(
          method(with, property, optional ? "holds the given value" : "equals the given value")
              .addParameter(value, "expected")
              .addStatement(rule("and" + kind + "Equal", property, ", expected"))
              .build());
    }
    TypeName condition =
        Code.generic(Code.assertJ("Condition"), WildcardTypeName.supertypeOf(value.box()));
    type.addMethod(
        method(with, property, (optional ? "holds a value that " : "") + "meets the condition")
            .addParameter(condition, "condition")
            .addStatement(rule("and" + kind + "Meets", property, ", condition"))
            .build());
    String without = named.names().get(Role.WITHOUT);
    if (without != null) {
      type.addMethod(
          method(without, property, "is empty")
              .addStatement(rule("andEmpty", property, ""))
              .build());
    }
  }

  private MethodSpec.Builder method(String name, Property property, String claim) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("Also requires that {@code $L} $L.\n", property.name(), claim)
        .addModifiers(PUBLIC)
        .returns(self);
  }

  /** A lambda, since a method reference fails to link where the result's type is not accessible. */
  private CodeBlock rule(String rule, Property property, String lastArgument) {
    return CodeBlock.of(
        "return new $T($L($S, it -> it.$L$L))",
        self,
        rule,
        property.name(),
        property.accessor().source(),
        lastArgument);
  }
}
