package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One build of several modules, each set up in another way, to start Maven only once. */
class ProcessorBuildsIT {
  @TempDir static Path folder;

  private static OutsideProject reactor;
  private static String output;

  @BeforeAll
  static void build() throws Exception {
    reactor = new OutsideProject(folder).copy("reactor");
    output = reactor.mvn("package", "--fail-at-end").output();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lombok-first", "lombok-last"})
  void lombokWorksInEitherProcessorOrder(String module) {
    assertPassed(module, "com.shop.LombokTest");
  }

  @Test
  void mainCodeMayBeANamedModule() {
    assertPassed("named-module", "com.shop.checkout.NamedModuleTest");
  }

  @Test
  void testsMayLiveInAnotherModuleThanTheDomain() {
    assertPassed("acceptance", "com.shop.acceptance.BillingTest");
  }

  @Test
  void theProductionJarHoldsNoGeneratedClass() throws IOException {
    try (ZipFile jar = new ZipFile(reactor.file("domain/target/domain-1.0.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .containsExactlyInAnyOrder(
              "com/shop/billing/Invoice.class", "com/shop/billing/Line.class");
    }
  }

  private static void assertPassed(String module, String test) {
    assertThat(reactor.file(module + "/target/surefire-reports/" + test + ".txt"))
        .as("the report of this build:%n%s", output)
        .content()
        .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
  }
}
