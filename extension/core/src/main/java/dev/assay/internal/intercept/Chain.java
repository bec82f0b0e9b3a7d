package dev.assay.internal.intercept;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.explain.SafeRepresentation;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Call;
import dev.assay.internal.ledger.Todo;
import dev.assay.internal.ledger.View;
import dev.assay.internal.reflect.Unchecked;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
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

  /** The failed navigation that this chain continues after. */
  private final @Nullable AssertionError brokenBy;

  /** The full generic type of a stateless stand-in, which is all there is to know about it. */
  private final @Nullable Type standInType;

  Chain(View view, @Nullable Todo todo) {
    this(view, todo, null, null);
  }

  private Chain(
      View view,
      @Nullable Todo todo,
      @Nullable AssertionError brokenBy,
      @Nullable Type standInType) {
    this.view = view;
    this.todo = todo;
    this.brokenBy = brokenBy;
    this.standInType = standInType;
    this.evaluates = brokenBy == null && !view.mode().skips();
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
    if (role == Role.VALUE && chain.brokenBy == null && chain.standInType == null) {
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
    return result == self || result == null ? result : of(self).follow(result);
  }

  private static Chain of(Intercepted self) {
    return requireNonNull(self.assay$chain());
  }

  private Object follow(Object result) {
    boolean isAssert = result instanceof Assert<?, ?> || result instanceof WithThrowable;
    // An assert that cannot be extended stays hard, which loses no failure.
    if (!isAssert || result instanceof Intercepted || !Subclass.canExtend(result.getClass())) {
      return result;
    }
    return attach(Subclass.of(result).copy(result));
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
      call.abandoned();
      throw Unchecked.rethrow(thrown);
    }
    return of(self).goOnAfter(failure, call, invocation, role);
  }

  private Object goOnAfter(FailedCheck failure, Call call, Invocation invocation, Role role) {
    if (role == Role.VALUE) {
      throw call.failedAndStopped(failure);
    }
    if (role != Role.NAVIGATION && role != Role.GATE) {
      call.failed(failure);
      return invocation.self();
    }
    AssertionError error = call.failed(failure);
    Object standIn = standIn(invocation, error);
    if (standIn == null) {
      throw error;
    }
    return standIn;
  }

  private Object passOver(Invocation invocation, Role role) {
    if (brokenBy == null && role.counts) {
      view.skip();
    }
    if (role != Role.VALUE && role != Role.NAVIGATION && role != Role.GATE) {
      return invocation.self();
    }
    Object standIn = role == Role.VALUE ? null : standIn(invocation, brokenBy);
    if (standIn != null) {
      return standIn;
    }
    if (brokenBy != null) {
      throw brokenBy;
    }
    Method method = invocation.method();
    throw new IllegalStateException(
        "A skipped chain is not evaluated, so " + method.getName() + " has nothing to return");
  }

  /** An object of the type that the caller will cast to, or null if that cannot be told. */
  private @Nullable Object standIn(Invocation invocation, @Nullable AssertionError error) {
    Object self = invocation.self();
    ReturnTypes types = new ReturnTypes(invocation, standInType);
    if (types.isSelf()) {
      return new Chain(view, todo, error, standInType).attach(Subclass.of(self).copy(self));
    }
    Type type = types.resolve();
    Class<?> raw = type == null ? null : ReturnTypes.erasure(type);
    if (raw == null || !Subclass.canExtend(raw)) {
      return null;
    }
    return new Chain(view, todo, error, type).attach(Subclass.of(raw).blank());
  }
}
