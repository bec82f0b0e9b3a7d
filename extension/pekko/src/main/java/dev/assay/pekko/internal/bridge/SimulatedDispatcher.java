package dev.assay.pekko.internal.bridge;

import com.typesafe.config.Config;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.SimulationFailure;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.dispatch.Dispatcher;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.ExecutorServiceFactory;
import org.apache.pekko.dispatch.ExecutorServiceFactoryProvider;
import org.apache.pekko.dispatch.Mailbox;
import org.apache.pekko.dispatch.MessageDispatcher;
import org.apache.pekko.dispatch.MessageDispatcherConfigurator;
import org.apache.pekko.dispatch.TaskInvocation;
import org.apache.pekko.dispatch.sysmsg.SystemMessage;
import scala.concurrent.duration.Duration;

/** Hands every message, signal and task to the session that the system serves. */
public final class SimulatedDispatcher extends Dispatcher {

  /** What the configuration names as the type of every dispatcher. */
  public static final class Configurator extends MessageDispatcherConfigurator {
    private final MessageDispatcher dispatcher;

    /** Called by Pekko. */
    public Configurator(Config config, DispatcherPrerequisites prerequisites) {
      super(config, prerequisites);
      SimulatedSystem system = ((SimulatedScheduler) prerequisites.scheduler()).system;
      dispatcher = new SimulatedDispatcher(this, config.getString("id"), system);
    }

    @Override
    public MessageDispatcher dispatcher() {
      return dispatcher;
    }
  }

  /** Pekko swallows all that a send throws but a fatal error, so an endless sender would go on. */
  private static final class Escape extends VirtualMachineError {
    private static final long serialVersionUID = 1;

    Escape(SimulationFailure failure) {
      super(failure.getMessage(), failure);
    }
  }

  private static final ExecutorServiceFactory NO_EXECUTOR =
      () -> {
        throw new IllegalStateException("A simulated dispatcher has no threads");
      };
  private static final ExecutorServiceFactoryProvider NO_THREADS = (id, threads) -> NO_EXECUTOR;

  private final SimulatedSystem system;
  private final String name;

  private SimulatedDispatcher(Configurator configurator, String id, SimulatedSystem system) {
    super(configurator, id, 1, Duration.Zero(), NO_THREADS, Duration.Zero());
    this.system = system;
    this.name = id.substring(id.lastIndexOf('.') + 1);
  }

  @Override
  public void register(ActorCell actor) {
    system.session().enter();
    super.register(actor);
    system.session().started(actor);
  }

  @Override
  public void dispatch(ActorCell receiver, Envelope envelope) {
    Session session = system.session();
    if (!session.tryEnter()) {
      return;
    }
    if (isFromEarlierSession(session, receiver)) {
      if (!session.isBackstage()) {
        session
            .simulation
            .verdict()
            .fail(
                Texts.name(receiver.self())
                    + " is an actor of an earlier schedule. A scenario must make its own actors"
                    + " each time it runs.");
      }
      return;
    }
    try {
      session.inbox(receiver).send(envelope);
    } catch (SimulationFailure failure) {
      throw new Escape(failure);
    }
  }

  @Override
  public void systemDispatch(ActorCell receiver, SystemMessage signal) {
    Session session = system.session();
    if (!session.tryEnter()) {
      return;
    }
    if (isFromEarlierSession(session, receiver)) {
      receiver.mailbox().systemEnqueue(receiver.self(), signal);
    } else {
      session.inbox(receiver).signal(signal);
    }
  }

  private boolean isFromEarlierSession(Session session, ActorCell actor) {
    return actor.isTerminated()
        && session.knownInbox(actor.self()) == null
        && !system.isResident(actor.self());
  }

  @Override
  public boolean registerForExecution(Mailbox mailbox, boolean hasMessage, boolean hasSignal) {
    return false;
  }

  @Override
  public void execute(Runnable task) {
    Session session = system.session();
    session.enter();
    if (session.isBackstage()) {
      system.backstage.submit(task);
    } else {
      session.simulation.post(session.pool(name), Event.Kind.TASK, "(task)", task);
    }
  }

  @Override
  public void executeTask(TaskInvocation task) {
    execute(task);
  }

  @Override
  public void reportFailure(Throwable failure) {
    Session session = system.session();
    if (session.tryEnter()) {
      session.failures.unhandled("A callback on " + name, failure);
    }
  }

  @Override
  public void shutdown() {}
}
