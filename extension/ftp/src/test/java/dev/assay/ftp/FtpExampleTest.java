package dev.assay.ftp;

import static dev.assay.ftp.FtpAssertions.assertThatFtp;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class FtpExampleTest {

  @Test
  void exportsTheOrders(Check check, FtpServer server) throws IOException {
    server.addFile("in/orders.csv", "tea,2\n");
    server.addDirectory("out");

    exportOrders(server.uri());

    check.on(assertThatFtp(server)).hasUpload("out/orders.csv", "TEA,2\n");
    check.assertThat(server.commands()).contains("RETR orders.csv");
  }

  @Test
  void refusesToDeleteWhatIsNotThere(Check check, FtpClient client) throws IOException {
    client.upload("note.txt", "hello");
    check.equal(client.listNames("."), List.of("note.txt"));

    check
        .assertThatThrownBy(() -> client.delete("other.txt"))
        .isInstanceOf(FtpRefusedException.class)
        .hasMessageContaining("450");
  }

  /** Stands for the code under test, and uses the JDK's own FTP client. */
  private static void exportOrders(URI root) throws IOException {
    String orders;
    try (InputStream in = root.resolve("in/orders.csv").toURL().openStream()) {
      orders = new String(in.readAllBytes(), UTF_8);
    }
    try (OutputStream out =
        root.resolve("out/orders.csv").toURL().openConnection().getOutputStream()) {
      out.write(orders.toUpperCase(Locale.ROOT).getBytes(UTF_8));
    }
  }
}
