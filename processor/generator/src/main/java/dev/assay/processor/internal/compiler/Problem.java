package dev.assay.processor.internal.compiler;

import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** Every message of the processor: a stable tag, the cause and the remedy. */
public enum Problem {
  PRIVATE_TYPE(
      Kind.ERROR,
      "[PrivateType] Cannot generate assertions for %s because %s is private."
          + " Make it package-private, or remove @GenerateAssertions."),
  LOCAL_TYPE(
      Kind.ERROR,
      "[LocalType] @%s has no effect on %s because it is declared inside a method or an"
          + " initializer. Make it a top-level or member type."),
  INACCESSIBLE_TYPE(
      Kind.ERROR,
      "[InaccessibleType] Cannot generate assertions for %s because the holder's package cannot"
          + " access it. Make it public, or move the holder into its package."),
  UNSUPPORTED_TYPE(
      Kind.ERROR,
      "[UnsupportedType] Cannot generate assertions for %s because it is not a class, record, enum"
          + " or interface. Remove it from types."),
  MISSING_TYPE(
      Kind.ERROR,
      "[MissingType] Cannot generate assertions for %s because the compiler cannot find %s."
          + " Add the dependency that has it."),
  EMPTY_PACKAGE(
      Kind.ERROR,
      "[EmptyPackage] Package \"%s\" has no type that %s can access. Check the name and the"
          + " dependencies; subpackages must be listed one by one."),
  EMPTY_HOLDER(
      Kind.ERROR,
      "[EmptyHolder] @GenerateAssertionsFor on %s names nothing. Give it types or packages."),
  UNKNOWN_EXCLUDE(
      Kind.ERROR, "[UnknownExclude] %s has no property \"%s\" to exclude. Use one of: %s."),
  UNKNOWN_INCLUDE(
      Kind.ERROR,
      "[UnknownInclude] %s has no method %s() to include. Name an instance method that is not"
          + " private, takes no arguments and returns a value."),
  INVALID_NAME(
      Kind.ERROR,
      "[InvalidName] \"%s\" cannot be the name of a class. Give a simple name, such as %s."),
  NAME_TAKEN(
      Kind.ERROR,
      "[NameTaken] Cannot name the assert class %s because its package already has that name."
          + " Choose another."),
  UNREADABLE_INDEX(
      Kind.ERROR,
      "[UnreadableIndex] Cannot read %s because %s. Rebuild the main sources from clean, with the"
          + " same version of assay-processor as the tests."),
  CANNOT_WRITE(
      Kind.ERROR, "[CannotWrite] Cannot write %s: %s. Free that name or folder, and build again."),
  INTERNAL_ERROR(
      Kind.ERROR,
      "[InternalError] Assay's processor failed on %s. Please report this, and leave the type out"
          + " meanwhile.%n%s"),
  STALE_SOURCE(
      Kind.WARNING,
      "[StaleSource] %s is out of date, and cannot be generated again because the build passes it"
          + " to the compiler as a source. Delete the generated sources, and build again."),
  LATE_TYPE(
      Kind.WARNING,
      "[LateType] %s lacks %s because another processor generated that type too late."
          + " Start from %s.assertThat instead."),
  LEFT_OUT(Kind.NOTE, "[LeftOut] %s: %s is left out: %s.");

  private final Kind kind;
  private final String template;

  Problem(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  public Kind kind() {
    return kind;
  }

  public String text(@Nullable Object... arguments) {
    return template.formatted(arguments);
  }
}
