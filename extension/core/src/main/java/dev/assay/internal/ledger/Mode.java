package dev.assay.internal.ledger;

import org.jspecify.annotations.Nullable;

/**
 * What a view of a ledger does with its checks. Skipping beats TODO, and TODO beats must-all: an
 * excused failure is no failure, so it stops nothing.
 *
 * @param todoReason null unless failures are expected; may be empty
 */
public record Mode(boolean stops, @Nullable String todoReason, boolean skips) {

  public static final Mode PLAIN = new Mode(false, null, false);

  public Mode stopping() {
    return new Mode(true, todoReason, skips);
  }

  public Mode todo(String reason) {
    return new Mode(stops, reason, skips);
  }

  public Mode skipping() {
    return new Mode(stops, todoReason, true);
  }

  boolean isPlain() {
    return !stops && todoReason == null;
  }
}
