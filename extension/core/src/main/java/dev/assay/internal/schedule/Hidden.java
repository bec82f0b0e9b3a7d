package dev.assay.internal.schedule;

import dev.assay.harness.Exploration;
import dev.assay.harness.Trace;
import dev.assay.internal.schedule.plan.Handover;
import java.lang.reflect.Constructor;

/** Reaches the members of the public types that users cannot. */
public final class Hidden {

  public static final Handover<Exploration, Trace> MEMBERS = load();

  private Hidden() {}

  @SuppressWarnings("unchecked") // It is declared with these type arguments.
  private static Handover<Exploration, Trace> load() {
    try {
      Constructor<?> constructor =
          Class.forName("dev.assay.harness.Internals").getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Handover<Exploration, Trace>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A class of the harness is missing", e);
    }
  }
}
