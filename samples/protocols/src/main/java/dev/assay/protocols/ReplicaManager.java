package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.actors.ChildFailedException;
import dev.assay.actors.Recovery;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/**
 * A manager keeps three copies of a file. Nodes report what they hold through collectors; when a
 * node fails, the manager forgets it and audits the copies.
 *
 * <p>The bug is a stale report from a dead replica: if it arrives between the failure and the
 * audit, the manager counts the lost copy and never replaces it. The twin ignores the reports of
 * nodes that it knows to be dead.
 */
public final class ReplicaManager {

  /** How many copies there should be. */
  public static final int COPIES = 3;

  sealed interface ToManager {}

  record Holds(String node) implements ToManager {}

  record Audit() implements ToManager {}

  record Poll() implements ToManager {}

  record SendReport() {}

  private final Version version;
  private final Set<String> liveCopies = new ConcurrentSkipListSet<>();
  private final ActorRef<ToManager> manager;
  private final ActorRef<ToManager> collector;

  /** The padding adds tiers of collectors. */
  public ReplicaManager(ActorSystem system, Version version, int padding) {
    this.version = version;
    Manager behavior = new Manager();
    manager = system.spawn("manager", behavior, ActorOptions.defaults().recoverer(behavior::lost));
    ActorRef<ToManager> lowest = manager;
    for (int tier = 1 + padding; tier > 0; tier--) {
      ActorRef<ToManager> above = lowest;
      lowest = system.spawn("collector-" + tier, (context, report) -> above.tell(report));
    }
    collector = lowest;
  }

  /** Has every node report, as the manager does from time to time. */
  public void poll() {
    manager.tell(new Poll());
  }

  /** Returns the running nodes that hold the file. */
  public List<String> liveCopies() {
    return List.copyOf(liveCopies);
  }

  private final class Manager implements Behavior<ToManager> {
    private final Map<String, ActorRef<SendReport>> nodes = new LinkedHashMap<>();
    private final Set<String> holders = new HashSet<>();
    private int spares;

    @Override
    public void onStart(ActorContext<ToManager> context) {
      for (int id = 1; id <= COPIES; id++) {
        addCopy(context, "node-" + id);
      }
    }

    @Override
    public void onMessage(ActorContext<ToManager> context, ToManager message) {
      if (message instanceof Poll) {
        nodes.values().forEach(node -> node.tell(new SendReport()));
      } else if (message instanceof Holds report) {
        if (version == Version.BUGGY || nodes.containsKey(report.node())) {
          holders.add(report.node());
        }
      } else {
        while (holders.size() < COPIES) {
          addCopy(context, "spare-" + ++spares);
        }
      }
    }

    Recovery lost(Exception failure) throws Exception {
      if (!(failure instanceof ChildFailedException node)) {
        throw failure;
      }
      nodes.remove(node.child());
      holders.remove(node.child());
      manager.tell(new Audit());
      return Recovery.RESUME;
    }

    private void addCopy(ActorContext<ToManager> context, String name) {
      ActorRef<SendReport> node = context.spawn(name, new Node());
      nodes.put(node.name(), node);
      holders.add(node.name());
    }
  }

  private final class Node implements Behavior<SendReport> {
    private String name = "";

    @Override
    public void onStart(ActorContext<SendReport> context) {
      name = context.self().name();
      liveCopies.add(name);
    }

    @Override
    public void onMessage(ActorContext<SendReport> context, SendReport request) {
      collector.tell(new Holds(name));
    }

    @Override
    public void onStop(@Nullable Throwable cause) {
      liveCopies.remove(name);
    }
  }
}
