package dev.assay.pekko.internal.bridge;

import com.typesafe.config.Config;
import dev.assay.internal.schedule.Timer;
import java.util.concurrent.ThreadFactory;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.ReceiveTimeout;
import org.apache.pekko.actor.Scheduler;
import org.apache.pekko.dispatch.MessageDispatcher;
import org.apache.pekko.event.LoggingAdapter;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.concurrent.duration.FiniteDuration;

/**
 * Pekko's timers on virtual time. A send takes no time there, so a fixed delay is a fixed rate. A
 * timer with a message sends it itself, which saves each tick a step on a dispatcher.
 */
@SuppressWarnings("deprecation") // All fixed-rate timers end up in the deprecated schedule(..).
public final class SimulatedScheduler implements Scheduler {

  final SimulatedSystem system = SimulatedSystem.beingBooted();

  /** Called by Pekko. */
  public SimulatedScheduler(Config config, LoggingAdapter log, ThreadFactory threads) {}

  @Override
  public Cancellable scheduleOnce(FiniteDuration delay, Runnable task, ExecutionContext executor) {
    if (task.getClass().getName().startsWith(MessageDispatcher.class.getName() + "$")) {
      return new Alarm(system.session()); // An idle dispatcher wants to end its threads.
    }
    Session session = system.session();
    session.enter();
    // Otherwise a scenario's closing question would time out whenever timers race.
    Timer.Mode mode = session.asks.takeTestsNewAsk() ? Timer.Mode.PATIENT : Timer.Mode.ONCE;
    return new Alarm(session).set(delay, 0, mode, () -> executor.execute(task));
  }

  @Override
  public Cancellable scheduleOnce(
      FiniteDuration delay,
      ActorRef receiver,
      Object message,
      ExecutionContext executor,
      @Nullable ActorRef sender) {
    // A receive timeout sets itself again for as long as its actor lives.
    Timer.Mode mode = message instanceof ReceiveTimeout ? Timer.Mode.RECURRING : Timer.Mode.ONCE;
    return new Alarm(system.session()).set(delay, 0, mode, () -> receiver.tell(message, sender));
  }

  @Override
  public Cancellable schedule(
      FiniteDuration delay, FiniteDuration period, Runnable task, ExecutionContext executor) {
    return new Alarm(system.session())
        .set(delay, positive(period), Timer.Mode.RECURRING, () -> executor.execute(task));
  }

  @Override
  public Cancellable schedule(
      FiniteDuration delay,
      FiniteDuration period,
      ActorRef receiver,
      Object message,
      ExecutionContext executor,
      @Nullable ActorRef sender) {
    Alarm alarm = new Alarm(system.session());
    return alarm.set(
        delay,
        positive(period),
        Timer.Mode.RECURRING,
        () -> {
          receiver.tell(message, sender);
          if (Cells.isTerminated(receiver)) {
            alarm.cancel();
          }
        });
  }

  /** A task on a dispatcher may be kept waiting, and only then is the next one due. */
  @Override
  public Cancellable scheduleWithFixedDelay(
      FiniteDuration delay, FiniteDuration period, Runnable task, ExecutionContext executor) {
    return new Alarm(system.session()).repeat(delay, period, task, executor);
  }

  @Override
  public Cancellable scheduleWithFixedDelay(
      FiniteDuration delay,
      FiniteDuration period,
      ActorRef receiver,
      Object message,
      ExecutionContext executor,
      @Nullable ActorRef sender) {
    return schedule(delay, period, receiver, message, executor, sender);
  }

  @Override
  public double maxFrequency() {
    return 1_000;
  }

  private static long positive(FiniteDuration period) {
    if (period.toNanos() <= 0) {
      throw new IllegalArgumentException("The period must be positive, but is " + period);
    }
    return period.toNanos();
  }

  private static final class Alarm implements Cancellable {
    private final Session session;
    private @Nullable Timer timer;
    private boolean repeats;
    private volatile boolean cancelled;

    Alarm(Session session) {
      this.session = session;
    }

    Alarm set(FiniteDuration delay, long period, Timer.Mode mode, Runnable action) {
      session.enter();
      if (session.system().isBooting()) {
        session.system().spoil(); // The timer would be missing from the next simulation.
      } else if (session.isBackstage()) {
        return this;
      }
      timer = session.simulation.timer(Math.max(0, delay.toNanos()), period, mode, action);
      return this;
    }

    Alarm repeat(
        FiniteDuration delay, FiniteDuration period, Runnable task, ExecutionContext executor) {
      repeats = true;
      Runnable round =
          () -> {
            task.run();
            if (!cancelled) {
              repeat(period, period, task, executor);
            }
          };
      return set(delay, 0, Timer.Mode.RECURRING, () -> executor.execute(round));
    }

    @Override
    public boolean cancel() {
      if (cancelled || timer == null || session.simulation.hasEnded() || !session.tryEnter()) {
        return false;
      }
      cancelled = timer.cancel() || repeats;
      return cancelled;
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
