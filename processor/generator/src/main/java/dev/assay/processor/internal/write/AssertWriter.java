package dev.assay.processor.internal.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.internal.model.AssertModel;
import dev.assay.processor.internal.model.AssertModel.Narrowing;
import dev.assay.processor.internal.model.Names;
import dev.assay.processor.internal.model.Omission;
import dev.assay.processor.internal.model.Subject;
import dev.assay.processor.internal.model.SupportClass;
import java.util.Comparator;
import java.util.List;

/** Lays out one assert class. */
final class AssertWriter {
  private final AssertModel model;
  private final Subject subject;
  private final ClassName support;
  private final ClassName property;

  AssertWriter(AssertModel model) {
    this.model = model;
    subject = model.subject();
    support = SupportClass.SUPPORT.in(subject.assertClass().packageName());
    property = SupportClass.PROPERTY.in(subject.assertClass().packageName());
  }

  TypeSpec.Builder type() {
    ExpectationWriter expectation = new ExpectationWriter(model);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(subject.assertClass())
            .addJavadoc(javadoc())
            .addModifiers(PUBLIC)
            .addTypeVariables(subject.variables())
            .superclass(
                Code.generic(
                    Code.assertJ("AbstractObjectAssert"), subject.assertType(), subject.type()))
            .addField(String.class, "path", PRIVATE, FINAL)
            .addMethods(constructors())
            .addMethod(assertThat())
            .addMethod(assertFactory())
            .addMethod(expectation.matching());
    model.properties().forEach(one -> type.addMethods(new PropertyWriter(subject, one).methods()));
    model.narrowings().forEach(narrowing -> type.addMethod(narrow(narrowing)));
    if (!model.properties().isEmpty()) {
      type.addMethods(helpers());
    }
    return type.addType(expectation.type());
  }

  private CodeBlock javadoc() {
    CodeBlock.Builder javadoc =
        CodeBlock.builder().add("Assertions for {@link $T}.\n", subject.rawType());
    if (!model.omissions().isEmpty()) {
      javadoc.add("\n<p>Left out:\n\n<ul>\n");
      model.omissions().stream()
          .sorted(Comparator.comparing(Omission::member))
          .map(omission -> Code.javadocText(omission.member() + ": " + omission.reason()))
          .forEachOrdered(line -> javadoc.add("  <li>$L\n", line));
      javadoc.add("</ul>\n");
    }
    return javadoc.build();
  }

  private List<MethodSpec> constructors() {
    return List.of(
        MethodSpec.constructorBuilder()
            .addJavadoc("Creates an assert on the given value.\n")
            .addModifiers(PUBLIC)
            .addParameter(subject.type(), "actual")
            .addStatement("this(actual, $S)", subject.rootPath())
            .build(),
        MethodSpec.constructorBuilder()
            .addJavadoc("Creates an assert whose failures call the value by the given path.\n")
            .addModifiers(PUBLIC)
            .addParameter(subject.type(), "actual")
            .addParameter(String.class, "path")
            .addStatement("super(actual, $T.class)", subject.assertClass())
            .addStatement("this.path = path")
            .build());
  }

  private MethodSpec assertThat() {
    return MethodSpec.methodBuilder("assertThat")
        .addJavadoc("Starts assertions on the given value.\n")
        .addModifiers(PUBLIC, STATIC)
        .addTypeVariables(subject.variables())
        .returns(subject.assertType())
        .addParameter(subject.type(), "actual")
        .addStatement("return new $L(actual)", Code.diamond(subject.assertType()))
        .build();
  }

  private MethodSpec assertFactory() {
    ClassName factory = Code.assertJ("InstanceOfAssertFactory");
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("assertFactory")
            .addJavadoc("Returns the factory to pass to {@code asInstanceOf} and its like.\n")
            .addModifiers(PUBLIC, STATIC)
            .addTypeVariables(subject.variables())
            .returns(Code.generic(factory, subject.type(), subject.assertType()));
    CodeBlock type = CodeBlock.of("$T.class", subject.rawType());
    if (!subject.type().equals(subject.rawType())) {
      TypeName typed = Code.generic(ClassName.get(Class.class), subject.type());
      method.addStatement("$T type = $T.cast($L)", typed, support, type);
      type = CodeBlock.of("type");
    }
    return method
        .addStatement("return new $T<>($L, $T::new)", factory, type, subject.assertType())
        .build();
  }

  private MethodSpec narrow(Narrowing narrowing) {
    CodeBlock value =
        narrowing.subtype().equals(narrowing.rawSubtype()) && subject.variables().isEmpty()
            ? CodeBlock.of("($T) actual", narrowing.subtype())
            : CodeBlock.of("$T.<$T>cast(actual)", support, narrowing.subtype());
    return MethodSpec.methodBuilder(narrowing.method())
        .addJavadoc(
            "Verifies the subtype, and goes on with assertions on {@link $T}.\n",
            narrowing.rawSubtype())
        .addModifiers(PUBLIC)
        .returns(narrowing.assertType())
        .addStatement(
            "new $T(info, path, $S, actual).isInstanceOf($T.class)",
            property,
            "",
            narrowing.rawSubtype())
        .addStatement(
            "return $T.describe(new $L($L, path),$Winfo, path, $S)",
            support,
            Code.explicit(narrowing.assertType()),
            value,
            "")
        .build();
  }

  private List<MethodSpec> helpers() {
    TypeName any = WildcardTypeName.subtypeOf(Object.class);
    TypeVariableName child =
        TypeVariableName.get(
            Names.firstFree(
                "ASSERT",
                name -> subject.variables().stream().noneMatch(v -> v.name().equals(name))),
            Code.generic(Code.assertJ("AbstractAssert"), any, any));
    return List.of(
        MethodSpec.methodBuilder("nonNullActual")
            .addModifiers(PRIVATE)
            .returns(subject.type())
            .addStatement("new $T(info, path, $S, actual).isNotNull()", property, "")
            .addStatement("return actual")
            .build(),
        MethodSpec.methodBuilder("property")
            .addModifiers(PRIVATE)
            .returns(property)
            .addParameter(String.class, "name")
            .addParameter(Object.class, "value")
            .addStatement("return new $T(info, path, $S + name, value)", property, ".")
            .build(),
        MethodSpec.methodBuilder("named")
            .addModifiers(PRIVATE)
            .addTypeVariable(child)
            .returns(child)
            .addParameter(String.class, "name")
            .addParameter(child, "next")
            .addStatement("return $T.describe(next, info, path, $S + name)", support, ".")
            .build());
  }
}
