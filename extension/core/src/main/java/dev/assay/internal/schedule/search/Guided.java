package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.internal.schedule.Chooser;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Ready;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows arrival order but for some departures, and marks them in the trace. */
final class Guided implements Chooser {

  /** Behind the clock, so that a racing timer can fire while an event is held. */
  private static final long HELD = 2 * Event.CLOCK_SEQUENCE;

  private static final class Hold {
    @Nullable Event event;
    @Nullable Event releasedBy;
    boolean ran;
  }

  private final Map<Long, Hold> holds = new LinkedHashMap<>();
  private final Map<Long, List<Hold>> waitingFor = new HashMap<>();
  private final Map<Long, Departure> faults = new HashMap<>();
  private final Set<Long> used = new HashSet<>();
  private final List<Departure> departures;

  Guided(List<Departure> departures) {
    this.departures = departures;
    for (Departure departure : departures) {
      if (departure.isHold()) {
        Hold hold = new Hold();
        holds.put(departure.key(), hold);
        waitingFor.computeIfAbsent(departure.argument(), key -> new ArrayList<>()).add(hold);
      } else {
        faults.put(departure.key(), departure);
      }
    }
  }

  @Override
  public long priority(Event event) {
    Hold hold = holds.get(event.key());
    if (hold == null || hold.releasedBy != null || event.kind() == Event.Kind.CLOCK) {
      return event.sequence();
    }
    hold.event = event;
    return HELD + event.sequence();
  }

  @Override
  public Event pick(Ready ready) {
    Event event = ready.first();
    for (Hold released : waitingFor.getOrDefault(event.key(), List.of())) {
      released.releasedBy = event;
      if (released.event != null && !released.ran) {
        event.mark("");
        ready.prioritise(released.event, released.event.sequence());
      }
    }
    Hold own = holds.get(event.key());
    if (own != null && own.event == event) {
      own.ran = true;
      event.mark(heldUntil(own.releasedBy == event ? null : own.releasedBy));
    }
    return event;
  }

  private static String heldUntil(@Nullable Event release) {
    if (release != null
        && release.payload() instanceof Duration due
        && release.kind() == Event.Kind.CLOCK) {
      return "held back until " + Nanos.format(due.toNanos());
    }
    return release == null || release.number() == 0
        ? "held back"
        : "held back until after step " + release.number();
  }

  @Override
  public @Nullable Strike strike(Event message) {
    Departure departure = faults.get(message.key());
    if (departure == null) {
      return null;
    }
    used.add(message.key());
    return new Strike(requireNonNull(departure.fault()), departure.argument());
  }

  @Override
  public boolean crashes(Node actor, long point) {
    return faults.containsKey(point) && used.add(point);
  }

  /** The departures that met their event in this run. */
  List<Departure> effective() {
    List<Departure> effective = new ArrayList<>();
    for (Departure departure : departures) {
      if (departure.isHold()
          ? requireNonNull(holds.get(departure.key())).event != null
          : used.contains(departure.key())) {
        effective.add(departure);
      }
    }
    return effective;
  }

  /** The held events that had not run when the schedule ended. */
  List<Event> stillHeld() {
    List<Event> events = new ArrayList<>();
    for (Hold hold : holds.values()) {
      if (hold.event != null && !hold.ran) {
        events.add(hold.event);
      }
    }
    return events;
  }
}
