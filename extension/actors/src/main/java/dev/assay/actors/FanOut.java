package dev.assay.actors;

import java.util.ArrayList;
import java.util.List;

/** Copies one mailbox to several. A copy that finds no room is kept, even over a restart. */
final class FanOut<M> implements Worker {

  private record Copy<M>(M message, Mailbox<? super M> target) {
    boolean settle() {
      return target.offer(message) || target.isClosed();
    }
  }

  private final Mailbox<M> source;
  private final List<Mailbox<? super M>> targets;
  private final List<Copy<M>> owed = new ArrayList<>();

  FanOut(Mailbox<M> source, List<? extends Mailbox<? super M>> targets) {
    this.source = source;
    this.targets = List.copyOf(targets);
  }

  @Override
  public Status doWork(WorkerContext context) {
    if (context.isStopping()) {
      return Status.END;
    }
    if (owed.isEmpty()) {
      source.poll().ifPresent(message -> targets.forEach(to -> owed.add(new Copy<>(message, to))));
    }
    owed.removeIf(Copy::settle);
    if (!owed.isEmpty()) {
      owed.forEach(copy -> context.resumeOnRoom(copy.target()));
    } else if (source.isDrained()) {
      targets.forEach(Mailbox::close);
      return Status.END;
    } else {
      context.resumeOnMessage(source);
    }
    return Status.CONTINUE;
  }
}
