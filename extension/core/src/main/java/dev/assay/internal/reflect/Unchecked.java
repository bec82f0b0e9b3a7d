package dev.assay.internal.reflect;

/** Lets a test's own exception pass through a check unchanged, whether or not it is checked. */
public final class Unchecked {

  private Unchecked() {}

  /** Never returns; the return type lets a caller write {@code throw}. */
  public static RuntimeException rethrow(Throwable error) {
    return Unchecked.<RuntimeException>throwAs(error);
  }

  @SuppressWarnings("unchecked") // Erasure drops the cast, which is the point.
  private static <T extends Throwable> RuntimeException throwAs(Throwable error) throws T {
    throw (T) error;
  }
}
