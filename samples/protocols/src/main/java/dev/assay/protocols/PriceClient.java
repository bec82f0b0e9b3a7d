package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.actors.Cancellable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * A client looks up one price after another, and skips an item whose answer takes too long.
 *
 * <p>The bug is a late reply taken for the next answer. The twin compares request numbers.
 */
public final class PriceClient {

  private static final Duration PATIENCE = Duration.ofSeconds(1);

  sealed interface ToClient {}

  record LookUp(List<String> items) implements ToClient {}

  record Price(int request, int cents) implements ToClient {}

  record Overdue() implements ToClient {}

  record GetPrice(int request, String item, ActorRef<ToClient> client) {}

  private final Version version;
  private final Map<String, Integer> prices = new ConcurrentSkipListMap<>();
  private final ActorRef<GetPrice> shop;
  private final ActorRef<ToClient> client;

  /** The padding adds times that the client extends its wait before it skips an item. */
  public PriceClient(
      ActorSystem system, Version version, int padding, Map<String, Integer> catalogue) {
    this.version = version;
    shop =
        system.spawn(
            "shop",
            (context, get) ->
                get.client().tell(new Price(get.request(), catalogue.getOrDefault(get.item(), 0))));
    client = system.spawn("client", new Client(padding));
  }

  public void lookUp(String... items) {
    client.tell(new LookUp(List.of(items)));
  }

  /** Returns the prices that the client has learnt. */
  public Map<String, Integer> prices() {
    return new TreeMap<>(prices);
  }

  private final class Client implements Behavior<ToClient> {
    private final Queue<String> items = new ArrayDeque<>();
    private final int extensions;
    private int extensionsLeft;
    private int request;
    private Cancellable timer = () -> false;

    Client(int extensions) {
      this.extensions = extensions;
    }

    @Override
    public void onMessage(ActorContext<ToClient> context, ToClient message) {
      if (message instanceof LookUp lookUp) {
        boolean idle = items.isEmpty();
        items.addAll(lookUp.items());
        if (idle) {
          askForNext(context);
        }
      } else if (message instanceof Price price) {
        if (items.isEmpty() || (version == Version.CORRECTED && price.request() != request)) {
          return;
        }
        timer.cancel();
        prices.put(items.remove(), price.cents());
        askForNext(context);
      } else if (extensionsLeft-- > 0) {
        timer = context.schedule(PATIENCE, new Overdue());
      } else {
        items.remove();
        askForNext(context);
      }
    }

    private void askForNext(ActorContext<ToClient> context) {
      if (!items.isEmpty()) {
        shop.tell(new GetPrice(++request, items.element(), context.self()));
        extensionsLeft = extensions;
        timer = context.schedule(PATIENCE, new Overdue());
      }
    }
  }
}
