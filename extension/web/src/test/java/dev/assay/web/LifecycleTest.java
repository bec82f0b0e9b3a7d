package dev.assay.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** The fixtures in a real engine, in a JVM of their own so that whatever they leave shows. */
class LifecycleTest {

  @Test
  void parallelAndFailingTestsLeaveNothingBehindAndPrintNothing(
      @TempDir Path home, @TempDir Path logs) throws Exception {
    Path output = logs.resolve("output");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Run.class.getName())
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(3, TimeUnit.MINUTES)).as("ends").isTrue();
    } finally {
      jvm.destroyForcibly();
    }
    assertThat(Files.readString(output, UTF_8)).isEqualToIgnoringNewLines("clean");
    assertThat(home).isEmptyDirectory();
  }

  static final class Run {
    public static void main(String[] args) throws Exception {
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      Events tests =
          EngineTestKit.engine("junit-jupiter")
              .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
              .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
              .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
              .configurationParameter(
                  "junit.jupiter.execution.parallel.config.fixed.parallelism", "4")
              // JUnit 6.1 prints advice unless this is chosen.
              .configurationParameter(
                  "junit.jupiter.execution.parallel.config.executor-service", "fork_join_pool")
              .selectors(selectClass(Cases.class))
              .execute()
              .testEvents();

      Map<String, Throwable> failed =
          tests.failed().stream()
              .collect(
                  Collectors.toMap(
                      event -> event.getTestDescriptor().getDisplayName().replaceAll("\\(.*", ""),
                      event ->
                          event
                              .getRequiredPayload(TestExecutionResult.class)
                              .getThrowable()
                              .orElseThrow()));
      assertThat(failed).containsOnlyKeys("bodyThrows", "handlerThrows", "twoHandlersThrow");
      assertThat(failed.get("handlerThrows"))
          .hasMessageContainingAll("handler failed", "disk full", "> GET /shop/orders/1")
          .hasStackTraceContaining("Caused by: java.io.IOException");
      assertThat(failed.get("twoHandlersThrow")).hasMessageContaining("2 requests failed");
      assertThat(tests.succeeded().count()).isEqualTo(9);

      assertThat(Cases.servers).hasSize(12);
      for (URI server : Cases.servers) {
        // Binding, where connecting would not, shows that the port is free without calling anyone.
        new ServerSocket(server.getPort(), 1, InetAddress.getByName(server.getHost())).close();
      }
      // The JDK's server ends its timer without waiting for it.
      Check check = Check.standalone();
      check.eventually(Duration.ofSeconds(20), () -> assertThat(threadsSince(before)).isEmpty());
      check.assertAll();
      System.out.println("clean");
    }

    private static List<String> threadsSince(Set<Thread> before) {
      return Thread.getAllStackTraces().keySet().stream()
          .filter(thread -> !before.contains(thread))
          .map(Thread::getName)
          .filter(name -> !name.startsWith("ForkJoinPool"))
          .toList();
    }
  }

  @ExtendWith(AssayExtension.class)
  @OpenApiSource("orders.yaml")
  static class Cases {
    static final Queue<URI> servers = new ConcurrentLinkedQueue<>();

    private RestCall call;

    @BeforeEach
    void connect(RestServer server, RestHarness api) {
      servers.add(server.uri());
      call = api.at(server.uri()).operation("getOrder").param("id", 1);
    }

    @RepeatedTest(8)
    void eachHasItsOwnServer(Check check, RestServer server) {
      Map<String, ?> order = Map.of("id", server.toString(), "quantity", 1);
      server.get("/shop/orders", job -> job.json(200, order));
      check.on(WebAssertions.assertThatResponse(call.run(check))).hasJsonBody(order);
      check.assertThat(server.requests()).hasSize(1);
    }

    @Test
    void handlerStillWaits(RestServer server) throws Exception {
      CountDownLatch entered = new CountDownLatch(1);
      server.get(
          "/shop/orders",
          job -> {
            entered.countDown();
            Thread.sleep(600_000);
            return job.status(200);
          });
      try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
        String request = "GET /shop/orders HTTP/1.1\r\nHost: " + server.uri().getAuthority();
        socket.getOutputStream().write((request + "\r\n\r\n").getBytes(UTF_8));
        assertThat(entered.await(60, TimeUnit.SECONDS)).isTrue();
      }
    }

    @Test
    void bodyThrows() {
      call.send();
      throw new IllegalStateException("on purpose");
    }

    @Test
    void handlerThrows(RestServer server) {
      server.get(
          "/shop/orders",
          job -> {
            throw new IOException("disk full");
          });
      assertThat(call.send().response().status()).isEqualTo(500);
    }

    @Test
    void twoHandlersThrow(RestServer server) {
      server.get("/shop/orders", job -> job.status(99));
      assertThat(Stream.of(call.send(), call.send())).allMatch(it -> it.response().status() == 500);
    }
  }
}
