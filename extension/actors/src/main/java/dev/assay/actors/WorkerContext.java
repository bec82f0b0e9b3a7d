package dev.assay.actors;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletionStage;

/**
 * A worker's view of its run. By default the next {@code doWork} follows at once. The {@code
 * resume} methods return immediately and put that call off until the first of the things they named
 * has happened, or the service is told to stop. They hold for that one call, and throw {@link
 * IllegalStateException} outside {@code doWork}.
 */
public interface WorkerContext {

  /** Returns whether the worker has been told to end, or its system closed. Any thread may ask. */
  boolean isStopping();

  /** Returns the system's clock, which is virtual in the harness. */
  Clock clock();

  /**
   * Resumes after a delay.
   *
   * @throws IllegalArgumentException if the delay is negative
   */
  void resumeAfter(Duration delay);

  /** Resumes when the stage is complete, whether normally or not. */
  void resumeWhen(CompletionStage<?> stage);

  /** Resumes when the mailbox holds a message, and once when it is closed and empty. */
  void resumeOnMessage(Mailbox<?> mailbox);

  /** Resumes when the mailbox has room, and once when it is closed. */
  void resumeOnRoom(Mailbox<?> mailbox);
}
