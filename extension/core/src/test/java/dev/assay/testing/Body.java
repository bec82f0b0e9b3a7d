package dev.assay.testing;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The body of a test that the real engine runs with an injected {@link Check}. */
@FunctionalInterface
public interface Body {

  void run(Check check) throws Throwable;

  static Run inEngine(Body body) {
    return inEngine(Map.of(), body);
  }

  static Run inEngine(Map<String, String> settings, Body body) {
    Case.BODY.set(body);
    try {
      return Run.of(Case.class, settings);
    } finally {
      Case.BODY.remove();
    }
  }

  /** Nested, so that Surefire does not run it by itself. */
  @ExtendWith(AssayExtension.class)
  class Case {
    private static final ThreadLocal<Body> BODY = new ThreadLocal<>();

    @Test
    void body(Check check) throws Throwable {
      BODY.get().run(check);
    }
  }
}
