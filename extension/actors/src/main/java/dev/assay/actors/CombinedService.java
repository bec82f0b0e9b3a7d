package dev.assay.actors;

import java.util.List;

/** Several services as one. It keeps no state, so it holds no lock while a part waits. */
final class CombinedService implements Service {

  private final List<Service> parts;

  CombinedService(List<? extends Service> parts) {
    if (parts.isEmpty()) {
      throw new IllegalArgumentException("There are no services to combine");
    }
    this.parts = List.copyOf(parts);
  }

  @Override
  public void start() {
    try {
      parts.forEach(Service::start);
    } catch (RuntimeException | Error failure) {
      stopBelow(parts.size(), failure);
      throw failure;
    }
  }

  @Override
  public void stop() {
    for (int i = parts.size() - 1; i >= 0; i--) {
      try {
        parts.get(i).stop();
      } catch (RuntimeException | Error failure) {
        stopBelow(i, failure);
        throw failure;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  private void stopBelow(int end, Throwable first) {
    for (int i = end - 1; i >= 0; i--) {
      try {
        parts.get(i).stop();
      } catch (RuntimeException | Error later) {
        if (later != first) {
          first.addSuppressed(later);
        }
      }
    }
  }

  @Override
  public boolean isRunning() {
    return parts.stream().anyMatch(Service::isRunning);
  }

  @Override
  public String toString() {
    return parts.toString();
  }
}
