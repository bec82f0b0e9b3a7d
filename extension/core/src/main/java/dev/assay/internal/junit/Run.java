package dev.assay.internal.junit;

import dev.assay.internal.explain.Colors;
import dev.assay.internal.reflect.Peer;
import dev.assay.internal.settings.Settings;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What all tests of one run of the engine share. */
final class Run implements Function<String, Optional<String>> {

  final Settings settings;
  final Fixtures fixtures = new Fixtures();
  private final ExtensionContext root;

  Run(ExtensionContext root) {
    Peer.JUNIT.requireSupportedVersion();
    this.root = root;
    this.settings = new Settings(this);
  }

  @Override
  public Optional<String> apply(String key) {
    return root.getConfigurationParameter(key);
  }

  /** An error's message also ends up in the runner's XML report, where colour codes are noise. */
  boolean colorsMessages() {
    return Colors.enabled(settings.color().name().toLowerCase(Locale.ROOT)) && !writesXml();
  }

  private boolean writesXml() {
    String command = apply("sun.java.command").orElse("");
    return command.contains("surefire")
        || command.contains("--reports-dir")
        || apply("maven.home").isPresent()
        || apply("org.gradle.test.worker").isPresent()
        || apply("junit.platform.reporting.open.xml.enabled").orElse("").equalsIgnoreCase("true");
  }
}
