package dev.assay.internal.forms;

import org.jspecify.annotations.Nullable;

/** Refuses misuse at once, so that it is never taken for a failed or excused check. */
public final class Arguments {

  private Arguments() {}

  public static <T> T required(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException("The " + name + " must not be null");
    }
    return argument;
  }
}
