package dev.assay.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The client against replies that the embedded server never gives. */
class FaultyServerTest {

  private static final String LOGIN = "220 hi\r\n230 in\r\n200 binary\r\n";

  private final ServerSocket control = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final ServerSocket data = new ServerSocket(0, 1, control.getInetAddress());
  private final String passive =
      "227 (127,0,0,1,%s,%s)\r\n".formatted(data.getLocalPort() / 256, data.getLocalPort() % 256);
  private final List<CompletableFuture<Socket>> accepted = new ArrayList<>();

  FaultyServerTest() throws IOException {}

  @AfterEach
  void stop() throws IOException {
    for (CompletableFuture<Socket> socket : accepted) {
      socket.join().close();
    }
    control.close();
    data.close();
  }

  /** Sends everything at once: the client reads one reply for each command. */
  private void serve(ServerSocket listener, String text, boolean thenEnd) {
    CompletableFuture<Socket> socket = new CompletableFuture<>();
    accepted.add(socket);
    new Thread(
            () -> {
              try {
                listener.setSoTimeout(30_000);
                Socket peer = listener.accept();
                peer.getOutputStream().write(text.getBytes(UTF_8));
                if (thenEnd) {
                  peer.shutdownOutput();
                }
                socket.complete(peer);
              } catch (IOException e) {
                socket.completeExceptionally(e);
              }
            })
        .start();
  }

  private FtpClient loggedIn(Duration timeout, String replies) throws IOException {
    serve(control, LOGIN + replies, false);
    FtpClient client = new FtpClient(timeout);
    client.connect("127.0.0.1", control.getLocalPort());
    client.logIn("u", "p");
    return client;
  }

  @Test
  void aSilentServerTimesOut() throws IOException {
    try (FtpClient client = new FtpClient(Duration.ofMillis(100))) {
      assertThatThrownBy(() -> client.connect("127.0.0.1", control.getLocalPort()))
          .isInstanceOf(SocketTimeoutException.class)
          .hasMessageEndingWith("the server stalled for 100 ms.");
      assertThatIllegalStateException().isThrownBy(client::noOp);
    }
  }

  @Test
  void aServerThatStopsReadingTimesOut() throws IOException {
    try (FtpClient client = loggedIn(Duration.ofSeconds(1), passive + "150 go\r\n")) {
      assertThatThrownBy(() -> client.upload("a", new byte[50_000_000]))
          .isInstanceOf(SocketTimeoutException.class)
          .hasMessage("Could not upload a: the server stalled for 1000 ms.");
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().equals("assay-ftp-upload"));
    }
  }

  @Test
  void aServerThatStopsSendingTimesOut() throws IOException {
    try (FtpClient client = loggedIn(Duration.ofSeconds(1), passive + "150 go\r\n")) {
      assertThatThrownBy(() -> client.download("a")).isInstanceOf(SocketTimeoutException.class);
      assertThatIllegalStateException().isThrownBy(client::noOp);
    }
  }

  @Test
  void halfAFileIsNoDownload() throws IOException {
    serve(data, "half", true);
    try (FtpClient client = loggedIn(Duration.ofSeconds(30), passive + "150 go\r\n426 lost\r\n")) {
      assertThatThrownBy(() -> client.download("a"))
          .hasMessage("The server refused to download a: 426 lost");
    }
  }

  @Test
  void mountsWhereTheServerCan() throws IOException {
    try (FtpClient client = loggedIn(Duration.ofSeconds(30), "250 mounted\r\n")) {
      client.structureMount("/tape");
      assertThat(client.log()).endsWith("> SMNT /tape", "< 250 mounted");
    }
  }

  @Test
  void aBusyServersGreetingIsARefusal() throws IOException {
    serve(control, "421 busy\r\n", true);
    try (FtpClient client = new FtpClient()) {
      assertThatThrownBy(() -> client.connect("127.0.0.1", control.getLocalPort()))
          .isInstanceOf(FtpRefusedException.class)
          .hasMessageEndingWith(": 421 busy");
    }
  }

  @Test
  void aListingThatCannotBeReadIsNotAnEmptyOne() throws IOException {
    serve(data, "total 1\r\nreport.csv;12\r\n", true);
    String replies = "215 UNIX\r\n" + passive + "150 go\r\n226 done\r\n";
    try (FtpClient client = loggedIn(Duration.ofSeconds(30), replies)) {
      assertThatThrownBy(() -> client.list("."))
          .hasMessageContaining("the line \"report.csv;12\" has an unknown format");
    }
  }
}
