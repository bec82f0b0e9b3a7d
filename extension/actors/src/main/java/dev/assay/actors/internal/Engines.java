package dev.assay.actors.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets the harness put its engine under a new actor system, without any public API for it. */
public final class Engines {

  private static final ThreadLocal<@Nullable Engine> GIVEN = new ThreadLocal<>();

  private Engines() {}

  /** Calls {@code ActorSystem::create} so that the new system runs on the given engine. */
  public static <T> T on(Engine engine, Supplier<T> create) {
    GIVEN.set(engine);
    try {
      return create.get();
    } finally {
      GIVEN.set(null);
    }
  }

  /** Returns the engine for a system that is being made. */
  public static Engine next() {
    Engine given = GIVEN.get();
    return given == null ? new ThreadEngine() : given;
  }
}
