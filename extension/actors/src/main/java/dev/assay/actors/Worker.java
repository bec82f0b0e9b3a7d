package dev.assay.actors;

import org.jspecify.annotations.Nullable;

/**
 * A loop, written as its body. {@link Service#of} runs it as an actor, so its methods never overlap
 * and must not block: to wait, a worker tells its context what for, and returns.
 *
 * <pre>{@code
 * Worker printer = context -> {
 *   lines.poll().ifPresent(System.out::println);
 *   context.resumeOnMessage(lines);
 *   return context.isStopping() ? Status.END : Status.CONTINUE;
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Worker {

  /** Whether the loop goes on. */
  enum Status {
    CONTINUE,
    END
  }

  /** Runs at each start, on the thread that calls {@code start}, which rethrows its failure. */
  default void onStart() throws Exception {}

  /**
   * Does one piece of work. Once the context {@linkplain WorkerContext#isStopping is stopping} it
   * must return {@code END}, at once or after finishing what it has in hand. An exception ends the
   * run, unless the service's recoverer resumes it.
   */
  Status doWork(WorkerContext context) throws Exception;

  /**
   * Runs once at the end of each run; also if {@link #onStart} failed.
   *
   * @param cause the failure that ended the run, or null
   */
  default void onStop(@Nullable Throwable cause) {}
}
