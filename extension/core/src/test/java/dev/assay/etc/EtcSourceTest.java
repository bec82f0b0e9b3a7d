package dev.assay.etc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.fixture.Environment;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.testkit.engine.EngineTestKit;

@ExtendWith(AssayExtension.class)
class EtcSourceTest {

  @Test
  void readsTheConfiguration(Check check, @EtcSource("staging.etc") Etc etc) {
    check.equal(etc.valueAsInt("global/max-users", 10), 50);
    check.equal(etc.valueAsDuration("global/timeout", Duration.ZERO), Duration.ofSeconds(90));

    Etc service = etc.split("service-a");
    check.equal(service.valueAsString("url", ""), "http://localhost:1234/a");
    check.equal(service.valueAsString("dir", ""), "/var/lib/app/a");
    check.equal(service.valueAsInt("retries", 3), 3);
  }

  @Test
  @EtcSource("staging.etc")
  void looksBesideTheClassAtTheRootAndInTheFileSystem(
      Etc beside,
      @EtcSource("dev/assay/etc/staging.etc") Etc fromRoot,
      @EtcSource("src/test/resources/dev/assay/etc/staging.etc") Etc file) {
    assertThat(beside).isEqualTo(fromRoot).isEqualTo(file).isNotSameAs(fromRoot);
    assertThat(beside.valueAsString("service-a/greeting", "")).isEqualTo("{\"text\": \"Grüße\"}");
  }

  @Nested
  @EtcSource("staging.etc")
  class WithVariables {
    @BeforeEach
    void setUp(Environment environment) {
      environment.setVariable("APP_BASE_DIR", "/srv");
    }

    @Test
    void fillsInTheTestsVariables(Check check, Etc etc) {
      check.equal(etc.valueAsString("service-a/dir", ""), "/srv/a");
    }
  }

  @Test
  void aMissingFileOrAnnotationIsNamed() {
    assertThat(
            EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(MisuseCase.class))
                .execute()
                .testEvents()
                .executions()
                .stream()
                .map(
                    run ->
                        run.getTerminationInfo()
                            .getExecutionResult()
                            .getThrowable()
                            .orElseThrow()
                            .getMessage()))
        .satisfiesExactlyInAnyOrder(
            message ->
                assertThat(message).contains("@EtcSource(\"none.etc\") is not on the class path"),
            message -> assertThat(message).contains("An Etc parameter needs @EtcSource"));
  }

  @ExtendWith(AssayExtension.class)
  static class MisuseCase {
    @Test
    void missingFile(@EtcSource("none.etc") Etc etc) {}

    @Test
    void missingAnnotation(Etc etc) {}
  }
}
