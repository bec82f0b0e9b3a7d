package dev.assay.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.assay.AssayExtension;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.apache.commons.net.ftp.FTPClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In active mode the server connects only to its client. Each address here is this test's own. */
@ExtendWith(AssayExtension.class)
class ActiveModeTest {

  private final FTPClient client = new FTPClient();

  @BeforeEach
  void logIn(FtpServer server) throws IOException {
    server.addFile("a", "content");
    client.setDefaultTimeout(30_000);
    client.connect(server.host(), server.port());
    client.login(server.user(), server.password());
  }

  @AfterEach
  void disconnect() throws IOException {
    client.disconnect();
  }

  private static ServerSocket listen(String loopback) throws IOException {
    try {
      return new ServerSocket(0, 1, InetAddress.getByName(loopback));
    } catch (BindException e) {
      return abort("This machine has no loopback address " + loopback);
    }
  }

  private int offer(String command, ServerSocket listener) throws IOException {
    return command.equals("PORT")
        ? client.port(listener.getInetAddress(), listener.getLocalPort())
        : client.eprt(listener.getInetAddress(), listener.getLocalPort());
  }

  @ParameterizedTest
  @ValueSource(strings = {"PORT", "EPRT"})
  void connectsToTheClientsAddress(String command) throws IOException {
    try (ServerSocket own = listen("127.0.0.1")) {
      own.setSoTimeout(30_000);
      assertThat(offer(command, own)).isEqualTo(200);
      assertThat(client.retr("a")).isEqualTo(150);
      try (Socket data = own.accept()) {
        assertThat(data.getInputStream()).asString(UTF_8).isEqualTo("content");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PORT", "EPRT"})
  void refusesAnotherAddress(String command) throws IOException {
    try (ServerSocket other = listen("127.0.0.2")) {
      assertThat(offer(command, other)).isEqualTo(501);
      assertThat(client.retr("a")).isEqualTo(503);
      other.setSoTimeout(1);
      assertThatThrownBy(other::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }
}
