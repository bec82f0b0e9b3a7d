package dev.assay.internal.intercept;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.explain.SafeRepresentation;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Call;
import dev.assay.internal.ledger.Todo;
import dev.assay.internal.ledger.View;
import dev.assay.internal.reflect.Unchecked;
import java.lang.reflect.Type;
import java.util.IdentityHashMap;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.Assert;
import org.assertj.core.api.WithThrowable;
import org.jspecify.annotations.Nullable;

/**
 * What the assert objects of one chain share. The generated overrides call its static methods,
 * which is why they are public.
 */
public final class Chain {

  /** Jumps over the {@code super} call of a method that must not be evaluated. */
  private static final class NotEvaluated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state and never escapes.
    static final NotEvaluated SIGNAL = new NotEvaluated();

    private NotEvaluated() {
      super(null, null, false, false);
    }
  }

  private static final Role[] ROLES = Role.values();

  private final View view;
  private final @Nullable Todo todo;
  private final boolean evaluates;

  /** Whether this chain continues after a failed navigation. */
  private final boolean broken;

  /** The full generic type of a stateless stand-in, which is all there is to know about it. */
  private final @Nullable Type standInType;

  /**
   * The copies of asserts that have state of their own, so that each keeps it from call to call.
   */
  private @Nullable IdentityHashMap<Object, Object> copies;

  Chain(View view, @Nullable Todo todo) {
    this(view, todo, false, null);
  }

  private Chain(View view, @Nullable Todo todo, boolean broken, @Nullable Type standInType) {
    this.view = view;
    this.todo = todo;
    this.broken = broken;
    this.standInType = standInType;
    this.evaluates = !broken && !view.mode().skips();
  }

  Intercepted attach(Intercepted assertion) {
    assertion.assay$attach(this);
    if (assertion instanceof AbstractAssert<?, ?> described && described.info != null) {
      described.info.useRepresentation(SafeRepresentation.of(described.info.representation()));
    }
    return assertion;
  }

  /** Returns null for a call from the object's own constructor or methods. */
  public static @Nullable Call enter(Intercepted self, int roleNumber) {
    Chain chain = self.assay$chain();
    Role role = ROLES[roleNumber];
    if (chain == null) {
      return null;
    }
    if (chain.evaluates) {
      return chain.view.beginOn(self, chain.todo, role.lambdas);
    }
    if (role == Role.VALUE && !chain.broken && chain.standInType == null) {
      return null;
    }
    throw NotEvaluated.SIGNAL;
  }

  public static @Nullable Object returned(
      @Nullable Object result, @Nullable Call call, Intercepted self, int roleNumber) {
    if (call == null) {
      return result;
    }
    Role role = ROLES[roleNumber];
    if (role == Role.CONFIGURATION) {
      call.ended();
    } else {
      call.passed(role.countsWhenPassed(result == self));
    }
    return result == self || result == null ? result : of(self).follow(self, result);
  }

  private static Chain of(Intercepted self) {
    return requireNonNull(self.assay$chain());
  }

  private Object follow(Object self, Object result) {
    boolean isAssert = result instanceof Assert<?, ?> || result instanceof WithThrowable;
    // An assert that cannot be extended or copied stays hard, which loses no failure.
    if (!isAssert || result instanceof Intercepted || !Subclass.canExtend(result.getClass())) {
      return result;
    }
    Subclass subclass = Subclass.of(result);
    if (subclass.isTiedTo(result)) {
      return result;
    }
    if (subclass.belongsToAssertJ) {
      return attach(subclass.copy(result));
    }
    // AssertJ's own asserts share one chain for the whole test, which must not collect copies.
    if (Role.isAssertJ(self.getClass())) {
      return new Chain(view, todo).attach(subclass.copy(result));
    }
    return subclass.hasOwnState() ? copyOnce(result, subclass) : attach(subclass.copy(result));
  }

  private synchronized Object copyOnce(Object result, Subclass subclass) {
    if (copies == null) {
      copies = new IdentityHashMap<>();
    }
    return copies.computeIfAbsent(result, original -> attach(subclass.copy(original)));
  }

  public static Object threw(
      Throwable thrown,
      @Nullable Call call,
      Intercepted self,
      int roleNumber,
      int methodIndex,
      @Nullable Object[] arguments) {
    Role role = ROLES[roleNumber];
    if (thrown instanceof NotEvaluated) {
      return of(self).passOver(new Invocation(self, methodIndex, arguments), role);
    }
    if (call == null) {
      throw Unchecked.rethrow(thrown);
    }
    Invocation invocation = new Invocation(self, methodIndex, arguments);
    FailedCheck failure = invocation.failure(thrown, role);
    if (failure == null) {
      call.abandoned(thrown);
      throw Unchecked.rethrow(thrown);
    }
    return of(self).goOnAfter(failure, call, invocation, role);
  }

  private Object goOnAfter(FailedCheck failure, Call call, Invocation invocation, Role role) {
    if (role == Role.VALUE) {
      throw call.failedAndStopped(failure);
    }
    // Navigation to a property fails only on null, and on null the rest has nothing to add.
    boolean breaks =
        role == Role.NAVIGATION
            || role == Role.GATE
            || (role == Role.UNCLEAR && invocation.isOnNull());
    if (!breaks) {
      call.failed(failure);
      return invocation.self();
    }
    call.failed(failure);
    return standIn(invocation, true);
  }

  private Object passOver(Invocation invocation, Role role) {
    if (!broken && role.counts) {
      view.skip();
    }
    if (role == Role.VALUE) {
      throw nothingToReturn(invocation, broken);
    }
    return (role == Role.NAVIGATION || role == Role.GATE)
        ? standIn(invocation, broken)
        : invocation.self();
  }

  /** An object of the type that the caller will cast to, which evaluates nothing. */
  private Object standIn(Invocation invocation, boolean afterFailure) {
    Object self = invocation.self();
    ReturnTypes types = new ReturnTypes(invocation, standInType);
    if (types.isSelf()) {
      return new Chain(view, todo, afterFailure, standInType).attach(Subclass.of(self).copy(self));
    }
    Type type = types.resolve();
    Class<?> raw = type == null ? null : ReturnTypes.erasure(type);
    if (raw == null || !Subclass.canExtend(raw)) {
      throw nothingToReturn(invocation, afterFailure);
    }
    return new Chain(view, todo, afterFailure, type).attach(Subclass.of(raw).blank());
  }

  private static IllegalStateException nothingToReturn(
      Invocation invocation, boolean afterFailure) {
    return new IllegalStateException(
        "The test stops here, because %s has nothing to return %s"
            .formatted(
                Role.nameOf(invocation.method()),
                afterFailure ? "after a failed navigation" : "in a skipped chain"));
  }
}
