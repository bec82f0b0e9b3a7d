package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Two writers each send their changes to both replicas of a key-value store.
 *
 * <p>The bug is that the last change to arrive wins, so replicas that see two changes of one key in
 * different orders differ for good. In the twin the change with the highest stamp wins.
 */
public final class MirroredStore {

  record Put(String key, String value, int stamp) {}

  record Save(List<Put> changes) {}

  private final Version version;
  private final int padding;
  private final Replica east = new Replica();
  private final Replica west = new Replica();
  private final ActorRef<Save> alice;
  private final ActorRef<Save> bob;

  /** The padding adds changes of other keys that Bob saves first. */
  public MirroredStore(ActorSystem system, Version version, int padding) {
    this.version = version;
    this.padding = padding;
    List<ActorRef<Put>> replicas = List.of(system.spawn("east", east), system.spawn("west", west));
    alice = system.spawn("alice", writerTo(replicas));
    bob = system.spawn("bob", writerTo(replicas));
  }

  /** Has both writers set one key at about the same time. */
  public void setTwice(String key, String alicesValue, String bobsValue) {
    List<Put> batch = new ArrayList<>();
    for (int draft = 1; draft <= padding; draft++) {
      batch.add(new Put("draft-" + draft, "text", 2));
    }
    batch.add(new Put(key, bobsValue, 2));
    alice.tell(new Save(List.of(new Put(key, alicesValue, 1))));
    bob.tell(new Save(batch));
  }

  public @Nullable String inEast(String key) {
    return east.get(key);
  }

  public @Nullable String inWest(String key) {
    return west.get(key);
  }

  private static Behavior<Save> writerTo(List<ActorRef<Put>> replicas) {
    return (context, save) -> {
      for (Put change : save.changes()) {
        replicas.forEach(replica -> replica.tell(change));
      }
    };
  }

  private final class Replica implements Behavior<Put> {
    private final Map<String, Put> entries = new ConcurrentHashMap<>();

    @Override
    public void onMessage(ActorContext<Put> context, Put change) {
      Put held = entries.get(change.key());
      if (version == Version.BUGGY || held == null || change.stamp() > held.stamp()) {
        entries.put(change.key(), change);
      }
    }

    @Nullable String get(String key) {
      Put held = entries.get(key);
      return held == null ? null : held.value();
    }
  }
}
