package dev.assay.harness;

import java.time.Duration;
import java.util.List;

/**
 * The deliveries of a simulation, as text taken at the moment of each. A long run keeps its first
 * 100 steps, its last 10,000 and the marked ones, so gaps show in the numbers.
 *
 * <p>Traces with the same steps are equal. {@code toString} gives the numbered steps, one to a
 * line, and says what it leaves out of a long trace.
 */
public interface Trace {

  /** One delivery. {@code toString} gives text such as {@code alice → account: Write[value=10]}. */
  interface Step {

    /** Returns its place in the run, from 1. */
    int number();

    /** Returns the virtual time since the start. */
    Duration time();

    /** Returns the sender's name, which may be {@code test} or {@code timer}. */
    String from();

    /** Returns the receiver's name. */
    String to();

    /** Returns the message's text on one line, cut if it is long. */
    String message();

    /** Returns what else happened, such as {@code dead letter}, or else an empty text. */
    String note();

    /** Returns whether a failure depends on this step's place in the order. */
    boolean marked();

    /** Returns whether the message went unhandled because its receiver had stopped or was full. */
    boolean isDeadLetter();
  }

  /** Returns the steps in the order they ran. */
  List<Step> steps();

  /** Returns the messages that no actor handled. */
  default List<Step> deadLetters() {
    return steps().stream().filter(Step::isDeadLetter).toList();
  }
}
