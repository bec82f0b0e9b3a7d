package dev.assay.actors;

import java.util.List;

/**
 * Something that can be started, stopped and started again. Either call may come at any time, and
 * repeating it does no harm. The harness's {@code Contracts} checks that for your own services.
 */
public interface Service extends AutoCloseable {

  /** Starts it, unless it is running. If this throws, the service is not running. */
  void start();

  /**
   * Stops it, and returns once it has ended. Inside an actor, which must never wait, it only begins
   * the stop.
   */
  void stop();

  /** Returns whether it has been started and has not ended. */
  boolean isRunning();

  /** The same as {@link #stop}. */
  @Override
  default void close() {
    stop();
  }

  /** Returns a service, not yet started, that runs the worker with default options. */
  static Service of(ActorSystem system, String name, Worker worker) {
    return of(system, name, worker, ActorOptions.defaults());
  }

  /**
   * Returns a service, not yet started, that runs the worker until it returns {@code END} or fails.
   *
   * <p>If the worker has not ended within the default timeout of being told to, {@code stop} cuts
   * it off and throws {@link IllegalStateException}. A {@code start} waits for a run that is still
   * stopping; inside an actor it throws that exception instead.
   *
   * @param options give the recoverer, the finalizer and the timeout
   */
  static Service of(ActorSystem system, String name, Worker worker, ActorOptions options) {
    return new WorkerService(system, name, worker, options);
  }

  /** Like {@link #combine(List)}. */
  static Service combine(Service... parts) {
    return combine(List.of(parts));
  }

  /**
   * Returns a service that starts the parts in order and stops them in reverse. If one fails to
   * start, all are stopped; if one fails to stop, the rest still are. It runs while any part does.
   *
   * @throws IllegalArgumentException if there are no parts
   */
  static Service combine(List<? extends Service> parts) {
    return new CombinedService(parts);
  }
}
