package dev.assay.ftp;

import static dev.assay.ftp.FtpAssertions.assertThatFtp;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.assay.AssayExtension;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class FtpServerTest {

  private static String curl(int exitCode, String input, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("curl", "-q", "-sS", "--noproxy", "*", "-m", "60"));
    command.addAll(List.of(arguments));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort("curl is not installed");
    }
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
    return output;
  }

  @Test
  void servesCurl(FtpServer server) throws Exception {
    String root = server.uri().toString();
    server.addFile("in/a.txt", "Grüße\n");
    assertThat(curl(0, "", root + "in/a.txt")).isEqualTo("Grüße\n");
    assertThat(curl(0, "", "--ftp-port", server.host(), root + "in/a.txt")).isEqualTo("Grüße\n");
    assertThat(curl(0, "", "--list-only", root + "in/")).isEqualToIgnoringNewLines("a.txt");
    curl(0, "one", "--ftp-create-dirs", "-T", "-", root + "out/b.txt");
    curl(0, "two", "--disable-epsv", "--append", "-T", "-", root + "out/b.txt");
    curl(78, "", root + "none");
    curl(67, "", "-u", "test:wrong", "ftp://" + server.host() + ":" + server.port() + "/");
    assertThatFtp(server).hasOnlyUploads("out/b.txt").hasUpload("out/b.txt", "onetwo");
    assertThat(server.commands()).contains("EPSV", "PASV", "MKD out", "APPE b.txt");
  }

  @Test
  void usersHaveTheirOwnRights(FtpServer server, FtpClient client) throws IOException {
    server.addFile("a", "a");
    server.addUser("ann@example.org", "pässword 1");
    server.addReadOnlyUser("anonymous", "");
    client.reinitialize();
    client.logIn("anonymous", "guest@example.org");
    assertThat(client.download("a")).containsExactly('a');
    assertThatThrownBy(() -> client.upload("b", "b")).isInstanceOf(FtpRefusedException.class);
    assertThatThrownBy(() -> client.delete("a")).isInstanceOf(FtpRefusedException.class);
    client.reinitialize();
    client.logIn("ann@example.org", "pässword 1");
    client.upload("c", "c");
    assertThatFtp(server).hasOnlyUploads("c").hasFile("a");
  }

  @Test
  void thereIsNoAnonymousLoginUnlessAskedFor(FtpServer server, FtpClient client)
      throws IOException {
    client.reinitialize();
    assertThatThrownBy(() -> client.logIn("anonymous", "x")).hasMessageContaining("530");
    assertThatThrownBy(() -> client.delete("a")).hasMessageContaining("530");
    assertThat(server.commands()).endsWith("USER anonymous", "PASS ***", "DELE a");
  }

  @Test
  void anUploadIsFollowedThroughRenames(FtpServer server, FtpClient client) throws IOException {
    client.makeDirectory("d");
    client.upload("d/a.part", "a");
    client.upload("d2", "b");
    client.rename("d/a.part", "d/a");
    client.rename("d", "e");
    assertThat(server.uploads()).containsExactly("/e/a", "/d2");
    assertThatFtp(server).hasUpload("e/a", "a");
  }

  @Test
  void pathsStayInsideTheRoot(FtpServer server, FtpClient client) throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> server.addFile("a/../../b", ""))
        .withMessage("\"a/../../b\" lies outside the server's root.");
    client.changeDirectory("..");
    assertThat(client.currentDirectory()).isEqualTo("/");
  }

  @Test
  void aClosedServerDoesNotPassForAnEmptyOne(FtpServer server) throws IOException {
    server.addFile("a", "a");
    server.close();
    assertThatIllegalStateException().isThrownBy(() -> assertThatFtp(server).doesNotHaveFile("a"));
  }
}
