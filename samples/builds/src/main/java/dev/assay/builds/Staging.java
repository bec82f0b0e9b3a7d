package dev.assay.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The local repository of the outside builds. It starts with this build's Assay artifacts, and
 * fills from the user's local repository, which it only reads, and then from the remote ones.
 */
final class Staging {
  private static final String USER_REPOSITORY_ID = "user-local";

  private Staging() {}

  /** Returns the Maven arguments that make a build use the staged artifacts. */
  static List<String> arguments() throws IOException {
    Path settings = repository().resolveSibling("outside-settings.xml");
    Files.writeString(settings, settings());
    // As global settings, so that the user's own mirrors and proxies stay in force.
    return List.of("-gs", settings.toString(), "-Dmaven.repo.local=" + repository());
  }

  /** Fails if an Assay artifact was fetched, since it would be that of some earlier build. */
  static void requireOnlyStagedAssayArtifacts() throws IOException {
    try (Stream<Path> files = Files.walk(repository().resolve("dev/assay"))) {
      for (Path origins : files.filter(file -> file.endsWith("_remote.repositories")).toList()) {
        // Maven notes "file>=" for what was installed, and "file>repository=" for a download.
        if (Files.readAllLines(origins).stream().anyMatch(line -> line.matches(".*>.+="))) {
          throw new IllegalStateException(
              origins.getParent()
                  + " is not from this build. Add the artifact to the dependencies of"
                  + " assay-builds, and run mvn clean.");
        }
      }
    }
  }

  /** Returns a path that this module's pom hands to its tests. */
  static Path configuredPath(String property) {
    String value = System.getProperty(property);
    if (value == null) {
      throw new IllegalStateException(property + " is not set. Run these tests with mvn verify.");
    }
    return Path.of(value).toAbsolutePath().normalize();
  }

  private static Path repository() {
    return configuredPath("builds.staging");
  }

  private static String settings() {
    String source =
        """
        <id>%s</id>
        <url>%s</url>
        <releases><checksumPolicy>ignore</checksumPolicy></releases>
        <snapshots><enabled>false</enabled></snapshots>
        """
            .formatted(
                USER_REPOSITORY_ID,
                configuredPath("builds.userRepository").toUri().toString().replace("&", "&amp;"));
    return """
    <settings>
      <profiles>
        <profile>
          <id>staging</id>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </profile>
      </profiles>
      <activeProfiles><activeProfile>staging</activeProfile></activeProfiles>
    </settings>
    """
        .formatted(source);
  }
}
