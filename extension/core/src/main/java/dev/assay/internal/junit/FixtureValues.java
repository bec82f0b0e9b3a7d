package dev.assay.internal.junit;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Ledger;
import dev.assay.internal.reflect.Unchecked;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The fixture values of one test or class, with their clean-ups and their seed. */
final class FixtureValues {

  private final Run run;
  private final ExtensionContext junit;
  private final Ledger ledger;
  private final Map<List<Object>, Object> values = new HashMap<>();
  private final Deque<AutoCloseable> cleanUps = new ConcurrentLinkedDeque<>();
  private volatile boolean seeded;

  FixtureValues(Run run, ExtensionContext junit, Ledger ledger) {
    this.run = run;
    this.junit = junit;
    this.ledger = ledger;
  }

  synchronized Object valueOf(Class<?> type, Parameter parameter) {
    Fixture<?> fixture = run.fixtures.making(type);
    if (fixture == null) {
      throw new IllegalArgumentException("No fixture makes a " + type.getName());
    }
    List<Object> key = List.of(type, fixture.key(parameter));
    Object value = values.get(key);
    if (value == null) {
      try {
        value = fixture.create(new Context(parameter));
      } catch (Exception e) {
        throw Unchecked.rethrow(e);
      }
      values.put(key, value);
    }
    return value;
  }

  /** Runs every clean-up, and returns what they threw. */
  List<Throwable> cleanUp() {
    List<Throwable> thrown = new ArrayList<>();
    for (AutoCloseable next = cleanUps.pollLast(); next != null; next = cleanUps.pollLast()) {
      try {
        next.close();
      } catch (Throwable e) {
        thrown.add(e);
      }
    }
    return thrown;
  }

  /** How to get the same data again; empty if no fixture used the seed. */
  String seedNote() {
    return seeded
        ? "seed: repeat with -Dassay.seed=" + run.settings.seedFor(junit.getUniqueId())
        : "";
  }

  private final class Context implements FixtureContext {

    private final Parameter parameter;

    Context(Parameter parameter) {
      this.parameter = parameter;
    }

    @Override
    public Parameter parameter() {
      return parameter;
    }

    @Override
    public ExtensionContext junit() {
      return junit;
    }

    @Override
    public long seed() {
      seeded = true;
      return run.settings.seedFor(junit.getUniqueId());
    }

    @Override
    public <T> T fixture(Class<T> type) {
      return type.cast(valueOf(type, parameter));
    }

    @Override
    public void fail(Throwable error) {
      String name = parameter.getType().getSimpleName();
      ledger.routes().target().fail(new FailedCheck(name, error), CallSite.of(error));
    }

    @Override
    public void onClose(AutoCloseable cleanUp) {
      cleanUps.addLast(cleanUp);
    }
  }
}
