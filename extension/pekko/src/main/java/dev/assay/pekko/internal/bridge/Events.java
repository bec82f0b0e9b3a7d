package dev.assay.pekko.internal.bridge;

import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystemImpl;
import org.apache.pekko.actor.AllDeadLetters;
import org.apache.pekko.actor.Dropped;
import org.apache.pekko.actor.UnhandledMessage;
import org.apache.pekko.dispatch.sysmsg.SystemMessage;
import org.apache.pekko.event.Logging;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.runtime.BoxedUnit;

/** Listens to the event stream without an actor: dead letters go to the trace, the log to SLF4J. */
final class Events {

  private final SimulatedSystem system;

  private Events(SimulatedSystem system) {
    this.system = system;
  }

  static void subscribe(SimulatedSystem system) {
    ActorSystemImpl classic = system.classic();
    Events events = new Events(system);
    ActorRef listener =
        classic
            .systemGuardian()
            .underlying()
            .addFunctionRef((sender, event) -> events.receive(event), "assay");
    classic.eventStream().subscribe(listener, AllDeadLetters.class);
    classic.eventStream().subscribe(listener, Logging.LogEvent.class);
  }

  private BoxedUnit receive(Object event) {
    Session session = system.session();
    if (event instanceof Logging.Error error && session.tryEnter()) {
      session.failures.failOnAssertion(error.logSource(), error.cause());
    }
    if (session.isBackstage()) {
      return BoxedUnit.UNIT; // What the tear-down interrupts is no news.
    }
    if (event instanceof Logging.LogEvent line) {
      log(line);
    } else if (event instanceof AllDeadLetters letter
        && !(letter.message() instanceof SystemMessage)
        && session.tryEnter()) {
      trace(session, letter);
    }
    return BoxedUnit.UNIT;
  }

  private static void trace(Session session, AllDeadLetters letter) {
    if (letter instanceof UnhandledMessage) {
      session.simulation.note("unhandled");
      return;
    }
    Inbox inbox = session.knownInbox(letter.recipient());
    String reason;
    if (letter instanceof Dropped dropped) {
      reason = dropped.reason();
    } else if (inbox == null) {
      reason = session.asks.isAsk(letter.recipient()) ? "the ask is over" : "no such actor";
    } else {
      reason = inbox.cell.isTerminated() ? inbox.node() + " has stopped" : "the mailbox is full";
    }
    if (inbox == null ? session.asks.isCompleting() : inbox.current == letter.message()) {
      session.simulation.note("dead letter: " + reason);
    } else {
      session.simulation.deadLetter(
          inbox == null ? session.pool("deadLetters") : inbox.node(),
          Texts.payload(letter.message()),
          reason);
    }
  }

  private void log(Logging.LogEvent event) {
    if (event.level() > system.classic().eventStream().logLevel()) {
      return;
    }
    Logger log = LoggerFactory.getLogger(event.logClass());
    String text = "[" + event.logSource() + "] " + event.message();
    if (event instanceof Logging.Error error) {
      log.error(text, error.cause() == Logging.noCause() ? null : error.cause());
    } else if (event instanceof Logging.Warning) {
      log.warn(text);
    } else if (event instanceof Logging.Info) {
      log.info(text);
    } else {
      log.debug(text);
    }
  }
}
