package dev.assay.protocols;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A server loads its settings while it joins a load balancer, which sends it requests once it has
 * passed the health checks.
 *
 * <p>The bug is a use before initialisation: the server counts on the settings being there by then.
 * The twin keeps early requests until they are.
 */
public final class GreetingServer {

  sealed interface ToServer {}

  record Boot() implements ToServer {}

  record Settings(String greeting) implements ToServer {}

  record Ping() implements ToServer {}

  record Greet(String name) implements ToServer, ToBalancer {}

  sealed interface ToBalancer {}

  record Join(ActorRef<ToServer> server) implements ToBalancer {}

  record Pong(ActorRef<ToServer> server) implements ToBalancer {}

  record Load(ActorRef<ToServer> server) {}

  private final Version version;
  private final List<String> greetings = new CopyOnWriteArrayList<>();
  private final ActorRef<Load> store;
  private final ActorRef<ToBalancer> balancer;
  private final ActorRef<ToServer> server;

  /** The padding adds health checks. */
  public GreetingServer(ActorSystem system, Version version, int padding) {
    this.version = version;
    store = system.spawn("store", (context, load) -> load.server().tell(new Settings("Hello")));
    balancer = system.spawn("balancer", new Balancer(1 + padding));
    server = system.spawn("server", new Server());
  }

  /** Leaves a request with the balancer, and boots the server. */
  public void bootAndGreet(String name) {
    balancer.tell(new Greet(name));
    server.tell(new Boot());
  }

  public List<String> greetings() {
    return List.copyOf(greetings);
  }

  private final class Server implements Behavior<ToServer> {
    private final List<Greet> early = new ArrayList<>();
    private @Nullable Settings settings;

    @Override
    public void onMessage(ActorContext<ToServer> context, ToServer message) {
      if (message instanceof Boot) {
        store.tell(new Load(context.self()));
        balancer.tell(new Join(context.self()));
      } else if (message instanceof Ping) {
        balancer.tell(new Pong(context.self()));
      } else if (message instanceof Settings loaded) {
        settings = loaded;
        early.forEach(this::serve);
        early.clear();
      } else if (message instanceof Greet request) {
        if (version == Version.CORRECTED && settings == null) {
          early.add(request);
        } else {
          serve(request);
        }
      }
    }

    private void serve(Greet request) {
      greetings.add(requireNonNull(settings, "settings").greeting() + ", " + request.name());
    }
  }

  private static final class Balancer implements Behavior<ToBalancer> {
    private final List<Greet> waiting = new ArrayList<>();
    private int checksLeft;
    private @Nullable ActorRef<ToServer> healthy;

    Balancer(int checks) {
      checksLeft = checks;
    }

    @Override
    public void onMessage(ActorContext<ToBalancer> context, ToBalancer message) {
      if (message instanceof Greet request) {
        waiting.add(request);
      } else if (message instanceof Join join) {
        join.server().tell(new Ping());
      } else if (message instanceof Pong pong) {
        if (--checksLeft > 0) {
          pong.server().tell(new Ping());
        } else {
          healthy = pong.server();
        }
      }
      if (healthy != null) {
        waiting.forEach(healthy::tell);
        waiting.clear();
      }
    }
  }
}
