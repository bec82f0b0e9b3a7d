package dev.assay.ftp;

import static dev.assay.ftp.FtpAssertions.assertThatFtp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.net.ftp.FTPClient;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

class CleanUpTest {

  private static final Queue<FtpServer> SERVERS = new ConcurrentLinkedQueue<>();

  private final Set<Thread> threadsBefore = Thread.getAllStackTraces().keySet();

  private void assertNothingIsLeftOf(FtpServer server) throws IOException {
    assertThat(server.root()).doesNotExist();
    assertFree(server.port());
    Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
    started.removeAll(threadsBefore);
    assertThat(started)
        .allMatch(thread -> thread.getName().matches("(ForkJoinPool|junit)-.*"), "JUnit's");
  }

  private static void assertFree(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      assertThat(socket.isBound()).isTrue();
    }
  }

  private static FTPClient loggedIn(FtpServer server) throws IOException {
    FTPClient client = new FTPClient();
    client.connect(server.host(), server.port());
    client.login(server.user(), server.password());
    client.enterLocalPassiveMode();
    return client;
  }

  @Test
  void parallelTestsHaveTheirOwnServersAndLeaveNothingEvenWhenTheyFail() throws IOException {
    Events tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
            .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
            .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
            .configurationParameter(
                "junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
            .selectors(selectClass(HalfFailingCase.class))
            .execute()
            .testEvents();
    tests.assertStatistics(stats -> stats.succeeded(4).failed(4));
    assertThat(SERVERS).hasSize(8);
    for (FtpServer server : SERVERS) {
      assertNothingIsLeftOf(server);
    }
  }

  @Test
  void stuckTransfersDoNotKeepTheServerAlive() throws IOException {
    FtpServer server = FtpServer.start();
    server.addFile("large", new byte[30_000_000]);
    FTPClient neverConnects = loggedIn(server);
    neverConnects.epsv();
    int dataPort =
        Integer.parseInt(neverConnects.getReplyString().replaceAll("(?s).*\\|(\\d+)\\|.*", "$1"));
    assertThat(neverConnects.stor("a")).isEqualTo(150);
    FTPClient neverWrites = loggedIn(server);
    FTPClient neverReads = loggedIn(server);
    try (OutputStream upload = neverWrites.storeFileStream("b");
        InputStream download = neverReads.retrieveFileStream("large")) {
      assertThat(upload).isNotNull();
      assertThat(download.read()).isZero();
      server.close();
      assertNothingIsLeftOf(server);
      assertFree(dataPort);
      assertThat(server.uploads()).isEmpty();
    } finally {
      neverConnects.disconnect();
      neverWrites.disconnect();
      neverReads.disconnect();
    }
  }

  /** The end of a session races with the end of the server's thread pool. */
  @Test
  @Timeout(25)
  void closingJustAfterAClientLeavesNoWorkerToWaitFor() throws IOException {
    for (int i = 0; i < 30; i++) {
      FtpServer server = FtpServer.start();
      loggedIn(server).disconnect();
      server.close();
      assertNothingIsLeftOf(server);
    }
  }

  @Test
  void anInterruptedTestStillCleansUpAndLinksAreNotFollowed(@TempDir Path outside)
      throws IOException {
    Path kept = Files.writeString(outside.resolve("kept"), "kept");
    FtpServer server = FtpServer.start();
    Files.createSymbolicLink(server.root().resolve("link"), outside);
    Thread.currentThread().interrupt();
    server.close();
    assertThat(Thread.interrupted()).isTrue();
    assertNothingIsLeftOf(server);
    assertThat(kept).exists();
  }

  @ExtendWith(AssayExtension.class)
  static class HalfFailingCase {
    @RepeatedTest(8)
    void upload(Check check, FtpServer server, FtpClient client, RepetitionInfo info)
        throws IOException {
      SERVERS.add(server);
      String name = "file" + info.getCurrentRepetition();
      client.upload(name, name);
      check.on(assertThatFtp(server)).hasOnlyUploads(name);
      client.openDownload(name);
      if (info.getCurrentRepetition() % 2 == 0) {
        throw new IllegalStateException("fails on purpose");
      }
    }
  }
}
