package dev.assay.internal.junit;

import dev.assay.fixture.Fixture;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** The fixtures on the class path, loaded only if a test asks for more than a {@code Check}. */
final class Fixtures {

  private @Nullable Map<Class<?>, Fixture<?>> byType;

  synchronized @Nullable Fixture<?> making(Class<?> type) {
    if (byType == null) {
      byType = load();
    }
    return byType.get(type);
  }

  private static Map<Class<?>, Fixture<?>> load() {
    Map<Class<?>, Fixture<?>> fixtures = new HashMap<>();
    for (Fixture<?> fixture : ServiceLoader.load(Fixture.class)) {
      Fixture<?> other = fixtures.put(fixture.type(), fixture);
      if (other != null) {
        throw new ExtensionConfigurationException(
            "Two fixtures make a %s: %s and %s. Remove one from the class path."
                .formatted(
                    fixture.type().getName(),
                    other.getClass().getName(),
                    fixture.getClass().getName()));
      }
    }
    return fixtures;
  }
}
