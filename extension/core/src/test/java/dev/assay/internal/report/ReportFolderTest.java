package dev.assay.internal.report;

import static dev.assay.internal.report.Parts.failed;
import static dev.assay.internal.report.Parts.passed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFolderTest {

  private static final String RUN = "00000000000000aa";

  @TempDir Path folder;
  @TempDir Path scratch;

  @Test
  void forksThatEndTogetherEachSeeAllBeforeThem() throws Exception {
    List<Callable<Integer>> forks =
        IntStream.range(0, 12)
            .<Callable<Integer>>mapToObj(
                i -> () -> update(part(i, passed("A", "t" + i, 1))).tests())
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    List<Integer> seen = new ArrayList<>();
    try {
      for (Future<Integer> fork : threads.invokeAll(forks)) {
        seen.add(fork.get());
      }
    } finally {
      threads.shutdown();
    }

    assertThat(seen).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    assertThat(folder.resolve("index.html")).content().contains("\"jvms\":12");
  }

  @Test
  void aForkWithoutAssayCountsOnceAnotherUsesIt() throws IOException {
    assertThat(reportFolder().offer(part(1, failed("Plain", "crashes", "boom")))).isFalse();
    assertThat(folder).isEmptyDirectory();

    assertThat(update(part(2, passed("A", "one", 1))).failed).isOne();

    Part last = part(3, passed("Plain", "passes", 0));
    assertThat(reportFolder().offer(last)).isTrue();
    assertThat(update(last).tests()).isEqualTo(3);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aHalfWrittenFileOfThisRunIsNamedOnceAndThePageSaysSo() throws IOException {
    Files.writeString(folder.resolve("assay-" + RUN + "-0000000000000009.json"), "{\"format\":");
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();

    update(part(1, passed("A", "one", 1)), first);
    update(part(2, passed("A", "two", 1)), second);

    assertThat(first).singleElement().asString().endsWith("9.json, because it is cut short.");
    assertThat(second).isEmpty();
    assertThat(folder.resolve("index.html")).content().contains("it is cut short");
  }

  @Test
  void aRunBesideThisOneIsNeitherCountedNorRemoved() throws IOException {
    byte[] other = PartWriter.write(Parts.part("bb", "1", 2, passed("B", "one", 1)));
    Path earlier =
        Files.write(folder.resolve("assay-00000000000000bb-0000000000000001.json"), other);
    Path beside =
        Files.write(folder.resolve("assay-00000000000000cc-0000000000000001.json"), other);
    Files.setLastModifiedTime(earlier, FileTime.fromMillis(0));
    Files.setLastModifiedTime(beside, FileTime.fromMillis(5000));

    assertThat(update(part(1, passed("A", "one", 1))).tests()).isOne();

    assertThat(earlier).doesNotExist();
    assertThat(beside).exists();
  }

  private static Part part(int jvm, TestResult result) {
    return Parts.part(RUN, "%016x".formatted(jvm), 2, result);
  }

  private Report update(Part part) throws IOException {
    return update(part, new ArrayList<>());
  }

  private Report update(Part part, List<String> warnings) throws IOException {
    try (ReportFolder reports = reportFolder()) {
      return reports.update(part, warnings);
    }
  }

  private ReportFolder reportFolder() {
    return new ReportFolder(folder, new RunIdentity(RUN, true, scratch));
  }
}
