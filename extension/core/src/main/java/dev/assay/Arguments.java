package dev.assay;

import org.jspecify.annotations.Nullable;

/** Refuses misuse at once, so that it is never taken for a failed or excused check. */
final class Arguments {

  private Arguments() {}

  static <T> T required(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException("The " + name + " must not be null");
    }
    return argument;
  }
}
