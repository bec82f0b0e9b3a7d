package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutsideProjectIT {
  @TempDir Path folder;

  @Test
  void aBrokenBuildIsAFailureThatShowsMavensOutput() throws Exception {
    BuildResult result = new OutsideProject(folder).write("pom.xml", "<project>").mvn("validate");

    assertThat(result.assertFailed()).contains("Non-readable POM");
    assertThatThrownBy(result::assertSucceeded).hasMessageContaining("Non-readable POM");
  }

  @Test
  void aBuildThatTakesTooLongIsStopped() {
    OutsideProject project = new OutsideProject(folder).timeout(Duration.ZERO);

    assertThatThrownBy(() -> project.mvn("validate")).hasMessageContaining("did not end within");
  }
}
