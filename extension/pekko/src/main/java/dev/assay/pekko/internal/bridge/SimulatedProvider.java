package dev.assay.pekko.internal.bridge;

import java.lang.StackWalker.StackFrame;
import java.util.Set;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorPath;
import org.apache.pekko.actor.ActorRefWithCell;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.ActorSystemImpl;
import org.apache.pekko.actor.Deploy;
import org.apache.pekko.actor.DynamicAccess;
import org.apache.pekko.actor.InternalActorRef;
import org.apache.pekko.actor.LocalActorRefProvider;
import org.apache.pekko.actor.Props;
import org.apache.pekko.event.EventStream;
import scala.Option;

/**
 * A local provider whose names start again in each session, and which refuses real threads and real
 * waits.
 */
public final class SimulatedProvider extends LocalActorRefProvider {

  private static final Set<String> TEST_KIT_PROBES =
      Set.of(
          "org.apache.pekko.actor.testkit.typed.internal.TestProbeImpl",
          "org.apache.pekko.testkit.TestKitBase");

  private final SimulatedSystem home = SimulatedSystem.beingBooted();
  private long temporaries;

  /** Called by Pekko. */
  public SimulatedProvider(
      String name, ActorSystem.Settings settings, EventStream events, DynamicAccess access) {
    super(name, settings, events, access);
  }

  void restartNames() {
    temporaries = 0;
  }

  /** The path of an ask's address is also its hash code. */
  @Override
  public synchronized ActorPath tempPath(String prefix) {
    return tempContainer().path().child(prefix + "$" + ++temporaries);
  }

  @Override
  public InternalActorRef actorOf(
      ActorSystemImpl system,
      Props props,
      InternalActorRef parent,
      ActorPath path,
      boolean systemService,
      Option<Deploy> deploy,
      boolean lookUpDeploy,
      boolean async) {
    if (systemService && !home.isBooting() && isMakingATestKitProbe()) {
      throw fail(
          "A TestProbe of Pekko's TestKit waits in real time, in which nothing happens here, so"
              + " its expectNoMessage would always pass. Use probe(..) of the harness.");
    }
    String dispatcher = props.dispatcher();
    if (system.dispatchers().hasDispatcher(dispatcher)
        && !(system.dispatchers().lookup(dispatcher) instanceof SimulatedDispatcher)) {
      throw refusal(path, dispatcher);
    }
    InternalActorRef actor =
        super.actorOf(system, props, parent, path, systemService, deploy, lookUpDeploy, async);
    // The deployment section of the configuration may have named another one.
    if (actor instanceof ActorRefWithCell local
        && local.underlying() instanceof ActorCell cell
        && !(cell.dispatcher() instanceof SimulatedDispatcher)) {
      throw refusal(path, cell.dispatcher().id());
    }
    return actor;
  }

  private static boolean isMakingATestKitProbe() {
    return StackWalker.getInstance()
        .walk(frames -> frames.map(StackFrame::getClassName).anyMatch(TEST_KIT_PROBES::contains));
  }

  private AssertionError refusal(ActorPath actor, String dispatcher) {
    return fail(
        actor.toStringWithoutAddress()
            + " would run on real threads: its dispatcher \""
            + dispatcher
            + "\" was registered in code, as a BalancingPool does. The harness controls only"
            + " dispatchers from the configuration.");
  }

  private AssertionError fail(String headline) {
    return home.session().simulation.verdict().fail(headline);
  }
}
