package dev.assay.actors.internal;

import org.jspecify.annotations.Nullable;

/** An actor as its {@link Inbox} sees it. Calls never overlap, and none of them throws. */
public interface Receiver {

  /** Runs {@code onStart}, and returns what it threw. */
  @Nullable Throwable begin();

  /** Takes a message or a {@link Signal}. */
  void receive(Object item);

  /** Acts as if the behaviour had thrown. */
  void fail(Throwable failure);

  /** Called once, when the inbox is closed and has delivered all the messages it accepted. */
  void drained();
}
