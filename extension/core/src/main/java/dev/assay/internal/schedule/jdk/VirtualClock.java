package dev.assay.internal.schedule.jdk;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.schedule.Simulation;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The time of a simulation. */
public final class VirtualClock extends Clock {

  private static final long START_SECOND = 946_684_800L; // 2000-01-01T00:00:00Z

  private final Simulation simulation;
  private final ZoneId zone;

  public VirtualClock(Simulation simulation) {
    this(simulation, ZoneOffset.UTC);
  }

  private VirtualClock(Simulation simulation, ZoneId zone) {
    this.simulation = simulation;
    this.zone = requireNonNull(zone, "zone");
  }

  @Override
  public ZoneId getZone() {
    return zone;
  }

  @Override
  public Clock withZone(ZoneId other) {
    return new VirtualClock(simulation, other);
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochSecond(START_SECOND, simulation.now());
  }

  @Override
  public String toString() {
    return "virtual clock at " + instant().atZone(zone);
  }
}
