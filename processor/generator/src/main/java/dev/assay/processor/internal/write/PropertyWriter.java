package dev.assay.processor.internal.write;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.internal.model.AssertModel.PropertyMethods;
import dev.assay.processor.internal.model.Navigation;
import dev.assay.processor.internal.model.Property;
import dev.assay.processor.internal.model.Role;
import dev.assay.processor.internal.model.Shape;
import dev.assay.processor.internal.model.Subject;
import dev.assay.processor.internal.model.SupportClass;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes the methods of one property. */
final class PropertyWriter {
  private static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

  private final Subject subject;
  private final Property property;
  private final Map<Role, String> names;
  private final String packageName;
  private final CodeBlock value;
  private final List<MethodSpec> methods = new ArrayList<>();

  PropertyWriter(Subject subject, PropertyMethods named) {
    this.subject = subject;
    property = named.property();
    names = named.names();
    packageName = subject.assertClass().packageName();
    CodeBlock call = CodeBlock.of("nonNullActual().$L", property.accessor().source());
    value =
        property.accessor().throwsChecked()
            ? CodeBlock.of(
                "$T.<$T>read($L,$W() -> $L)",
                SupportClass.SUPPORT.in(packageName),
                property.type().box(),
                childPath(),
                call)
            : call;
  }

  List<MethodSpec> methods() {
    Shape shape = property.shape();
    if (!equalityWouldClash()) {
      addEquality();
    }
    if (shape instanceof Shape.Flag) {
      add(start(Role.IS_TRUE, "is true"), "isEqualTo(true)");
      add(start(Role.IS_FALSE, "is false"), "isEqualTo(false)");
    } else if (shape instanceof Shape.Fractional) {
      addCloseTo();
    } else if (shape instanceof Shape.Elements elements) {
      addElements(elements.element());
    } else if (shape instanceof Shape.Maybe maybe) {
      add(
          start(Role.HAS, "is present and holds the given value")
              .addParameter(maybe.content(), "expected"),
          "holds(expected)");
    } else if (shape instanceof Shape.Entries entries) {
      add(
          start(Role.HAS_ENTRY, "maps the key to the value")
              .addParameter(entries.key(), "key")
              .addParameter(entries.value(), "value"),
          "containsEntry(key, value)");
    }
    if (names.containsKey(Role.HAS_NONE)) {
      add(start(Role.HAS_NONE, "is empty"), "isEmpty()");
    }
    if (names.containsKey(Role.SATISFYING)) {
      addSatisfying();
    }
    if (names.containsKey(Role.NAVIGATE)) {
      addNavigation();
    }
    return methods;
  }

  /** Whether {@code hasX(whole)} would have the same erasure as the overload for its content. */
  private boolean equalityWouldClash() {
    return property.type() instanceof ArrayTypeName array
        ? !array.componentType().isPrimitive()
        : property.shape() instanceof Shape.Maybe maybe
            && Code.erasure(maybe.content()).equals(ClassName.get(Optional.class));
  }

  private void addEquality() {
    boolean decimal = property.type().equals(ClassName.get(BigDecimal.class));
    add(
        start(Role.HAS, "equals the given value" + (decimal ? ", whatever its scale" : ""))
            .addParameter(property.type(), "expected"),
        "isEqualTo(expected)");
  }

  private void addCloseTo() {
    TypeName offset =
        Code.generic(ClassName.get("org.assertj.core.data", "Offset"), property.type().box());
    add(
        start(Role.CLOSE_TO, "is within the offset of the given value")
            .addParameter(property.type(), "expected")
            .addParameter(offset, "offset"),
        "isCloseTo(expected, offset)");
  }

  private void addElements(TypeName element) {
    // Boxed, so that passing a whole primitive array means equality and not "contains".
    addVarargs(Role.HAS, element.box(), "contains", "contains the given elements, in any order");
    addVarargs(
        Role.HAS_ONLY,
        element,
        "containsOnly",
        "has the given elements and no other, in any order");
    addVarargs(
        Role.HAS_EXACTLY, element, "containsExactly", "has just the given elements, in order");
    addVarargs(Role.DOES_NOT_HAVE, element, "doesNotContain", "has none of the given elements");
  }

  private void addVarargs(Role role, TypeName element, String assertion, String claim) {
    TypeName array = ArrayTypeName.of(element);
    MethodSpec.Builder method = start(role, claim).addParameter(array, "elements").varargs();
    if (isReifiable(element)) {
      add(method, assertion + "(elements)");
      return;
    }
    // @SafeVarargs needs a final method, which soft assertions cannot intercept.
    String delegate = name(role) + "ForProxy";
    methods.add(
        method
            .addAnnotation(SafeVarargs.class)
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "$S", "varargs")
                    .build())
            .addModifiers(FINAL)
            .addStatement("return $L(elements)", delegate)
            .build());
    add(
        MethodSpec.methodBuilder(delegate)
            .addJavadoc("Lets soft assertions intercept {@code $L}, which is final.\n", name(role))
            .addModifiers(PROTECTED)
            .returns(subject.assertType())
            .addParameter(array, "elements"),
        assertion + "(elements)");
  }

  private static boolean isReifiable(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return isReifiable(array.componentType());
    }
    // An inner class of a generic class has no arguments of its own, and counts as generic.
    return type instanceof ParameterizedTypeName generic
        ? !generic.typeArguments().isEmpty()
            && generic.typeArguments().stream().allMatch(ANY::equals)
            && generic.toString().indexOf(">.") < 0
        : !(type instanceof TypeVariableName);
  }

  private void addSatisfying() {
    TypeName consumer =
        Code.generic(ClassName.get(Consumer.class), property.navigation().assertType());
    methods.add(
        start(Role.SATISFYING, "meets the given requirements")
            .addParameter(consumer, "requirements")
            // Not through the public method: SoftAssertions replaces what content() returns.
            .addStatement("requirements.accept($Z$L)", nextAssert())
            .addStatement("return myself")
            .build());
  }

  private void addNavigation() {
    Navigation navigation = property.navigation();
    TypeName type = navigation.assertType();
    methods.add(
        MethodSpec.methodBuilder(name(Role.NAVIGATE))
            .addJavadoc("Goes on with assertions on {@code $L}.\n", property.name())
            .addModifiers(PUBLIC)
            .returns(navigation.element() == null ? type : listAssert(navigation.element(), type))
            .addStatement("return $L", nextAssert())
            .build());
  }

  private CodeBlock nextAssert() {
    Navigation navigation = property.navigation();
    TypeName type = navigation.assertType();
    CodeBlock argument =
        navigation.cast() == null
            ? value
            : CodeBlock.of(
                "$T.<$T>cast($L)", SupportClass.SUPPORT.in(packageName), navigation.cast(), value);
    CodeBlock next =
        switch (navigation.kind()) {
          case GENERATED ->
              CodeBlock.of("new $L($L,$W$L)", Code.explicit(type), argument, childPath());
          case LIST_OF_GENERATED ->
              CodeBlock.of(
                  "new $T<$T, $T>($Z$L,$W$L,$W$T::new)",
                  SupportClass.LIST_ASSERT.in(packageName),
                  navigation.element(),
                  type,
                  argument,
                  childPath(),
                  type);
          case ASSERTJ_CONSTRUCTOR -> CodeBlock.of("new $T($L)", type, argument);
          case ASSERTJ_ENTRY_POINT ->
              CodeBlock.of("$T.assertThat($L)", Code.assertJ("Assertions"), argument);
        };
    return CodeBlock.of("named($S,$W$L)", property.name(), next);
  }

  private static TypeName listAssert(TypeName element, TypeName elementAssert) {
    TypeName list = Code.generic(ClassName.get(List.class), WildcardTypeName.subtypeOf(element));
    return Code.generic(Code.assertJ("AbstractListAssert"), ANY, list, element, elementAssert);
  }

  private CodeBlock childPath() {
    return CodeBlock.of("path + $S", "." + property.name());
  }

  private String name(Role role) {
    return Objects.requireNonNull(names.get(role));
  }

  private MethodSpec.Builder start(Role role, String claim) {
    return MethodSpec.methodBuilder(name(role))
        .addJavadoc("Verifies that {@code $L} $L.\n", property.name(), claim)
        .addModifiers(PUBLIC)
        .returns(subject.assertType());
  }

  private void add(MethodSpec.Builder method, String assertion) {
    methods.add(
        method
            .addStatement("property($S, $L).$L", property.name(), value, assertion)
            .addStatement("return myself")
            .build());
  }
}
