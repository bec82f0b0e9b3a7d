package dev.assay.internal.schedule.bridge;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.harness.Expectations;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Simulation;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.Condition;

/**
 * The messages that reached a probe, and the expectations on them. A bridge spawns an actor that
 * calls {@link #add}.
 *
 * @param <M> the type of the messages
 */
public class SimulatedProbe<M> implements Expectations<M> {

  protected final Simulation simulation;
  private final String name;
  private final Deque<M> arrived = new ArrayDeque<>();

  protected SimulatedProbe(Simulation simulation, String name) {
    this.simulation = simulation;
    this.name = name;
  }

  protected final void add(M message) {
    arrived.add(message);
  }

  @Override
  public M expect(M expected) {
    requireNonNull(expected, "expected");
    M actual = next(() -> MessageText.of(expected));
    if (!Objects.deepEquals(actual, expected)) {
      String wanted = MessageText.of(expected);
      throw wrong(
          wanted.equals(MessageText.of(actual)) ? withType(expected) : wanted, actual, wanted);
    }
    return actual;
  }

  @Override
  public <T extends M> T expect(Class<T> type) {
    String wanted = "a message of type " + type.getSimpleName();
    M actual = next(() -> wanted);
    if (!type.isInstance(actual)) {
      throw simulation
          .verdict()
          .mismatch(name + " got the wrong message", wanted, withType(actual));
    }
    return type.cast(actual);
  }

  @Override
  public M expect(Condition<? super M> condition) {
    if (condition == null) {
      throw new IllegalArgumentException("The condition is null");
    }
    M actual = next(() -> MessageText.of(condition));
    if (!condition.matches(actual)) {
      throw wrong(MessageText.of(condition), actual, "");
    }
    return actual;
  }

  @Override
  public M receive() {
    return next(() -> "a message");
  }

  @Override
  public List<M> receive(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative, but is " + count);
    }
    simulation.await(
        () -> arrived.size() >= count,
        awaited(() -> "message " + (arrived.size() + 1) + " of " + count));
    return take(count);
  }

  @Override
  public List<M> receiveAll() {
    simulation.check();
    return take(arrived.size());
  }

  @Override
  public M fishFor(Predicate<? super M> wanted) {
    return fish(requireNonNull(wanted, "wanted"), "a matching message");
  }

  @Override
  public <T extends M> T fishFor(Class<T> type) {
    return type.cast(fish(type::isInstance, "a message of type " + type.getSimpleName()));
  }

  @Override
  public void expectNoMessage(Duration time) {
    long nanos = Nanos.notNegative("time", time);
    if (simulation.driveUntil(() -> !arrived.isEmpty(), nanos, "time to pass")) {
      String actual = MessageText.of(arrived.element());
      throw simulation
          .verdict()
          .mismatch(name + " got a message", "no message for " + Nanos.format(nanos), actual);
    }
  }

  private M fish(Predicate<? super M> wanted, String description) {
    while (true) {
      M message = next(() -> description);
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private M next(Supplier<String> wanted) {
    simulation.await(() -> !arrived.isEmpty(), awaited(wanted));
    return arrived.remove();
  }

  private List<M> take(int count) {
    List<M> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(arrived.remove());
    }
    return taken;
  }

  /** Puts off making the text until a failure needs it. */
  private Object awaited(Supplier<String> wanted) {
    return new Object() {
      @Override
      public String toString() {
        return wanted.get() + " at " + name;
      }
    };
  }

  /** Adds the type to a message that would otherwise print just like the wanted one. */
  private AssertionError wrong(String expected, M actual, String lookalike) {
    String text = MessageText.of(actual);
    return simulation
        .verdict()
        .mismatch(
            name + " got the wrong message",
            expected,
            text.equals(lookalike) ? withType(actual) : text);
  }

  private static String withType(Object message) {
    return MessageText.of(message) + " (" + MessageText.typeName(message.getClass()) + ")";
  }
}
