package dev.assay.internal.schedule;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.ledger.Trial;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertionsProvider.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/** The assertions that must hold after every step. */
final class Invariants {

  private record Invariant(String name, ThrowingRunnable assertion) {}

  private final List<Invariant> all = new ArrayList<>();
  private final boolean inTrial;
  private boolean checking;

  /** Takes whether a trial is open already, as in an exploration. */
  Invariants(boolean inTrial) {
    this.inTrial = inTrial;
  }

  void add(String name, ThrowingRunnable assertion) {
    all.add(new Invariant(requireNonNull(name, "name"), requireNonNull(assertion, "assertion")));
  }

  boolean isChecking() {
    return checking;
  }

  void check(Verdict verdict, int step) {
    for (int i = 0; i < all.size() && verdict.failure() == null; i++) {
      Invariant invariant = all.get(i);
      checking = true;
      Throwable broken = inTrial ? attempt(invariant) : attemptInTrial(invariant);
      checking = false;
      if (broken != null) {
        verdict.fail(
            "The invariant \"" + invariant.name() + "\" is broken after step " + step + ":",
            broken);
      }
    }
  }

  /** In a trial a soft check throws, so it fails once and at the right step. */
  private static @Nullable Throwable attemptInTrial(Invariant invariant) {
    try (Trial trial = Trial.open()) {
      Throwable thrown = attempt(invariant);
      if (thrown == null) {
        return trial.takeFailure();
      }
      trial.markFailed();
      return thrown;
    }
  }

  private static @Nullable Throwable attempt(Invariant invariant) {
    try {
      invariant.assertion().run();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }
}
