package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A behaviour made of states, each of which handles a message and returns the next state.
 *
 * <pre>{@code ActorRef<Event> door = system.spawn("door", StateMachine.startingIn(Door.CLOSED));}
 * </pre>
 *
 * <p>States are compared with {@code equals}, so enum constants and records serve well.
 *
 * @param <M> the type of the messages
 */
public final class StateMachine<M> implements Behavior<M> {

  /**
   * One state.
   *
   * @param <M> the type of the messages
   */
  @FunctionalInterface
  public interface State<M> {

    /** Runs when the machine starts in this state, or changes to it from another. */
    default void enter(StateMachine<M> machine) throws Exception {}

    /** Handles a message, and returns the next state; this state stands for no further change. */
    State<M> onMessage(StateMachine<M> machine, M message) throws Exception;

    /** Runs if the actor stops in this state, with the failure that stopped it or null. */
    default void onStop(@Nullable Throwable cause) {}
  }

  private volatile State<M> state;
  private @Nullable ActorContext<M> context;
  private @Nullable Thread inTurn;
  private boolean entering;
  private @Nullable State<M> afterEnter;

  private StateMachine(State<M> initial) {
    state = requireNonNull(initial, "initial state");
  }

  /** Returns a machine for one actor, which enters the state when that actor starts. */
  public static <M> StateMachine<M> startingIn(State<M> initial) {
    return new StateMachine<>(initial);
  }

  /** Returns the current state. Any thread may read it. */
  public State<M> state() {
    return state;
  }

  /**
   * Returns the actor's context, for timers, children and stopping.
   *
   * @throws IllegalStateException before the actor has started
   */
  public ActorContext<M> context() {
    if (context == null) {
      throw new IllegalStateException("This state machine has not been spawned");
    }
    return context;
  }

  /**
   * Changes state now; inside {@code enter}, as soon as that returns.
   *
   * @throws Exception what the new state's {@code enter} throws
   * @throws IllegalStateException unless a state of this machine calls it
   */
  public void become(State<M> next) throws Exception {
    requireNonNull(next, "next state");
    if (inTurn != Thread.currentThread()) {
      throw new IllegalStateException("Only a state can call become; send the actor a message");
    }
    if (entering) {
      afterEnter = next;
    } else if (!next.equals(state)) {
      enter(next);
    }
  }

  @Override
  public void onStart(ActorContext<M> actor) throws Exception {
    if (context != null) {
      throw new IllegalStateException("A state machine serves one actor; make a new one for each");
    }
    context = actor;
    inTurn = Thread.currentThread();
    try {
      enter(state);
    } finally {
      inTurn = null;
    }
  }

  @Override
  public void onMessage(ActorContext<M> actor, M message) throws Exception {
    State<M> handler = state;
    inTurn = Thread.currentThread();
    try {
      State<M> next = handler.onMessage(this, message);
      if (next == null) {
        throw new NullPointerException(handler + " returned no next state for " + message);
      }
      if (!next.equals(handler)) {
        become(next);
      }
    } finally {
      inTurn = null;
    }
  }

  @Override
  public void onStop(@Nullable Throwable cause) {
    state.onStop(cause);
  }

  /** A loop, so that a long run of states that pass straight on cannot overflow the stack. */
  private void enter(State<M> first) throws Exception {
    entering = true;
    try {
      State<M> next = first;
      do {
        state = next;
        afterEnter = null;
        next.enter(this);
        next = afterEnter;
      } while (next != null && !next.equals(state));
    } finally {
      entering = false;
    }
  }
}
