package dev.assay.pekko.internal.bridge;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether a system's extensions could carry state from one schedule into the next. */
final class Extensions {

  /** Loaded on demand, and of no consequence for a later schedule. */
  private static final Set<String> HARMLESS =
      Set.of(
          "org.apache.pekko.event.AddressTerminatedTopic",
          "org.apache.pekko.stream.impl.FlowNames");

  private final List<Map<?, ?>> registries = new ArrayList<>();
  private final int atStart;
  private int sizeWhenChecked;
  private boolean clean = true;

  /** Takes stock of the classic and the typed system, neither of which lists its extensions. */
  Extensions(Object... systems) {
    for (Object system : systems) {
      for (Field field : system.getClass().getDeclaredFields()) {
        if (field.getName().endsWith("extensions") && field.trySetAccessible()) {
          add(field, system);
        }
      }
    }
    List<String> loaded = loaded();
    atStart = loaded.size();
    clean &= registries.size() == systems.length;
    clean &= loaded.stream().allMatch(type -> type.startsWith("org.apache.pekko."));
  }

  private void add(Field field, Object system) {
    try {
      if (field.get(system) instanceof Map<?, ?> registry) {
        registries.add(registry);
      }
    } catch (IllegalAccessException e) {
      clean = false;
    }
  }

  boolean areClean() {
    int size = 0;
    for (Map<?, ?> registry : registries) {
      size += registry.size();
    }
    if (size != sizeWhenChecked) {
      sizeWhenChecked = size;
      clean &= loaded().size() == atStart;
    }
    return clean;
  }

  private List<String> loaded() {
    List<String> types = new ArrayList<>();
    for (Map<?, ?> registry : registries) {
      for (Object extension : registry.values()) {
        if (!HARMLESS.contains(extension.getClass().getName())) {
          types.add(extension.getClass().getName());
        }
      }
    }
    return types;
  }
}
