package dev.assay.pekko.internal.bridge;

import java.util.Set;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorRefWithCell;
import org.apache.pekko.actor.InternalActorRef;
import org.apache.pekko.actor.typed.internal.adapter.ActorAdapter;
import org.apache.pekko.dispatch.Mailbox;
import org.apache.pekko.dispatch.MessageQueue;
import org.apache.pekko.dispatch.NodeMessageQueue;
import org.apache.pekko.dispatch.UnboundedDequeBasedMailbox;
import org.apache.pekko.dispatch.UnboundedMailbox;

/** Tells kinds of actors and mailboxes apart. */
final class Cells {

  private static final Set<String> STAGEHANDS =
      Set.of(
          "org.apache.pekko.actor.LocalActorRefProvider$Guardian",
          "org.apache.pekko.actor.LocalActorRefProvider$SystemGuardian",
          "org.apache.pekko.event.EventStreamUnsubscriber",
          "org.apache.pekko.stream.impl.MaterializerGuardian",
          "org.apache.pekko.stream.impl.StreamSupervisor");

  private Cells() {}

  /** Whether it only keeps Pekko's books, so that its steps would be noise in every search. */
  static boolean isStagehand(ActorCell cell) {
    return STAGEHANDS.contains(cell.props().actorClass().getName());
  }

  static boolean isStream(ActorCell cell) {
    return cell.props().actorClass().getName().endsWith(".ActorGraphInterpreter");
  }

  static boolean isTyped(ActorRef actor) {
    return actor instanceof ActorRefWithCell local
        && local.underlying().props().actorClass() == ActorAdapter.class;
  }

  static boolean isTerminated(ActorRef actor) {
    return ((InternalActorRef) actor).isTerminated();
  }

  /** Whether it is unbounded and keeps the order of arrival. */
  static boolean isPlain(Mailbox mailbox) {
    MessageQueue queue = mailbox.messageQueue();
    return queue instanceof NodeMessageQueue
        || queue instanceof UnboundedMailbox.MessageQueue
        || queue instanceof UnboundedDequeBasedMailbox.MessageQueue;
  }
}
