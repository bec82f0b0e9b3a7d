package dev.assay.harness;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.Condition;

/**
 * What a test can expect of a probe. Each method drives the simulation as far as it needs to,
 * moving time if it must, and takes messages oldest first.
 *
 * <p>A failure here is never soft, because the test has no message to continue with: it throws an
 * {@link AssertionError} with the trace. So does waiting for a message that cannot arrive.
 *
 * @param <M> the type of the messages
 */
public interface Expectations<M> {

  /** Takes the next message, which must equal this one; arrays are compared by content. */
  M expect(M expected);

  /** Takes the next message, which must be of this type. */
  <T extends M> T expect(Class<T> type);

  /** Takes the next message, which must meet the condition. */
  M expect(Condition<? super M> condition);

  /** Takes the next message. */
  M receive();

  /** Takes so many messages. */
  List<M> receive(int count);

  /** Takes the messages that have arrived, without driving the simulation. */
  List<M> receiveAll();

  /** Discards messages until one matches, and returns that. */
  M fishFor(Predicate<? super M> wanted);

  /** Discards messages until one is of this type, and returns that. */
  <T extends M> T fishFor(Class<T> type);

  /** Advances time by this much, and fails if a message is waiting or arrives. */
  void expectNoMessage(Duration time);
}
