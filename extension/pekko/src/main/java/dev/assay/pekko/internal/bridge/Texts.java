package dev.assay.pekko.internal.bridge;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.schedule.MessageText;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ReceiveTimeout;
import org.apache.pekko.actor.Terminated;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.internal.AdaptMessage;
import org.apache.pekko.actor.typed.internal.AdaptWithRegisteredMessageAdapter;
import org.apache.pekko.actor.typed.internal.TimerSchedulerImpl;
import org.apache.pekko.dispatch.sysmsg.DeathWatchNotification;
import org.apache.pekko.dispatch.sysmsg.Failed;
import org.apache.pekko.dispatch.sysmsg.SystemMessage;
import org.apache.pekko.dispatch.sysmsg.Terminate;

/** What the trace shows, and faults match, for Pekko's actors and wrappers. */
final class Texts {

  /** Keeps a key apart from the messages that faults match, and makes text only when asked. */
  private record TimerKey(Object key) {
    @Override
    public String toString() {
      return MessageText.of(key);
    }
  }

  private Texts() {}

  /** A stream's path has counters in it that run on from one schedule to the next. */
  static String name(ActorCell cell) {
    return Cells.isStream(cell) ? "stream" : name(cell.self());
  }

  static String name(ActorRef actor) {
    String path = actor.path().toStringWithoutAddress();
    return path.substring(path.startsWith("/user/") ? "/user/".length() : 1);
  }

  static Object payload(Object message) {
    if (message instanceof AdaptMessage<?, ?> adapted) {
      return requireNonNullElse(adapted.productElement(0), "null");
    } else if (message instanceof AdaptWithRegisteredMessageAdapter<?> adapted) {
      return adapted.productElement(0);
    } else if (message instanceof TimerSchedulerImpl.TimerMsg timer) {
      return new TimerKey(timer.key());
    } else if (message instanceof ReceiveTimeout) {
      return "(receive timeout)";
    } else if (message instanceof Terminated terminated) {
      return "Terminated(" + name(terminated.actor()) + ")";
    }
    return isPekkos(message) ? "(" + MessageText.typeName(message.getClass()) + ")" : message;
  }

  static boolean isAdapted(Object message) {
    return message instanceof AdaptMessage;
  }

  /** Whether it is part of Pekko's own machinery, whose text is full of identity hashes. */
  static boolean isPekkos(Object message) {
    return message instanceof Terminated
        || message instanceof Signal
        || message.getClass().getName().startsWith("org.apache.pekko.stream.impl.");
  }

  static String signal(SystemMessage signal) {
    if (signal instanceof Terminate) {
      return "(stop)";
    } else if (signal instanceof DeathWatchNotification) {
      return "(has stopped)";
    } else if (signal instanceof Failed) {
      return "(has failed)";
    }
    return "(" + MessageText.typeName(signal.getClass()) + ")";
  }
}
