package dev.assay.pekko.internal.bridge;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.Map;
import org.apache.pekko.dispatch.MessageDispatcherConfigurator;

/** The user's configuration, with every thread and clock in it replaced by ours. */
final class Configs {

  private static final String DISPATCHER = SimulatedDispatcher.Configurator.class.getName();

  private static final Config FORCED =
      ConfigFactory.parseString(
          """
          pekko {
            actor.provider = "%s"
            scheduler.implementation = "%s"
            # No logging actor: Events passes the log on to SLF4J.
            loggers = ["org.apache.pekko.event.Logging$StandardOutLogger"]
            logging-filter = "org.apache.pekko.event.DefaultLoggingFilter"
            use-slf4j = off
            stdout-loglevel = OFF
            log-dead-letters = off
            log-config-on-start = off
            jvm-shutdown-hooks = off
            coordinated-shutdown.exit-jvm = off
            coordinated-shutdown.run-by-jvm-shutdown-hook = off
          }
          """
              .formatted(SimulatedProvider.class.getName(), SimulatedScheduler.class.getName()));

  private Configs() {}

  static Config load(Config settings) {
    Config user =
        settings
            .withFallback(ConfigFactory.parseResourcesAnySyntax("application-test"))
            .withFallback(ConfigFactory.defaultApplication());
    return replaceDispatchers(FORCED.withFallback(ConfigFactory.load(user)).root()).toConfig();
  }

  /** A dispatcher without a type needs nothing, as it inherits the default dispatcher's. */
  @SuppressWarnings("ReferenceEquality") // The same section comes back if nothing in it changed.
  private static ConfigObject replaceDispatchers(ConfigObject section) {
    ConfigObject result = section;
    for (Map.Entry<String, ConfigValue> entry : section.entrySet()) {
      if (entry.getValue() instanceof ConfigObject nested) {
        ConfigObject replaced = replaceDispatchers(nested);
        result = replaced == nested ? result : result.withValue(entry.getKey(), replaced);
      } else if (entry.getKey().equals("type")
          && entry.getValue().unwrapped() instanceof String type
          && isDispatcher(type)) {
        result = result.withValue("type", ConfigValueFactory.fromAnyRef(DISPATCHER));
      }
    }
    return result;
  }

  private static boolean isDispatcher(String type) {
    if (!type.contains(".")) {
      return type.equals("Dispatcher") || type.equals("PinnedDispatcher");
    }
    try {
      return MessageDispatcherConfigurator.class.isAssignableFrom(
          Class.forName(type, false, Thread.currentThread().getContextClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
