package dev.assay.internal.opaque;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Holds the services, so that the class path is searched only once a comparison needs them. */
final class OpaqueTypes {

  private static final List<OpaqueType> SERVICES =
      ServiceLoader.load(OpaqueType.class, OpaqueType.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  static final ClassValue<Optional<OpaqueType>> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Optional<OpaqueType> computeValue(Class<?> type) {
          return SERVICES.stream().filter(service -> service.covers(type)).findFirst();
        }
      };

  private OpaqueTypes() {}
}
