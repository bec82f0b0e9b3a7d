package dev.assay.internal.reflect;

/** A library whose version is the user's to choose, told by a class that older ones lack. */
public enum Peer {
  JUNIT(
      "org.junit.jupiter.api.extension.TestInstantiationAwareExtension",
      "JUnit Jupiter 5.12 or later, because older ones give all tests' constructors one context."
          + " Import a newer org.junit:junit-bom."),
  ASSERTJ(
      "org.assertj.core.error.ShouldBeRecord",
      "AssertJ 3.25 or later, because its verdicts are not tested against older ones."
          + " Depend on a newer org.assertj:assertj-core.");

  private final String marker;
  private final String need;

  @SuppressWarnings("ImmutableEnumChecker") // Only a cache.
  private volatile boolean found;

  Peer(String marker, String need) {
    this.marker = marker;
    this.need = need;
  }

  public void requireSupportedVersion() {
    if (!found) {
      try {
        Class.forName(marker, false, Peer.class.getClassLoader());
        found = true;
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("Assay needs " + need);
      }
    }
  }
}
