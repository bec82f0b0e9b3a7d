package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import org.jspecify.annotations.Nullable;

/** The owner of a ledger outside JUnit, which never closes. */
public final class Standalone implements Ledger.Owner {

  private final boolean todoFails;

  private Standalone(boolean todoFails) {
    this.todoFails = todoFails;
  }

  public static Ledger ledger(boolean todoFails) {
    return new Ledger(new Standalone(todoFails), null);
  }

  @Override
  public boolean todoFails() {
    return todoFails;
  }

  @Override
  public RuntimeException lateCheck(CallSite site, @Nullable FailedCheck failure) {
    return new IllegalStateException("A standalone ledger was closed");
  }
}
