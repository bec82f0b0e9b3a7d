package dev.assay.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.assay.AssayExtension;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AssayExtension.class)
class FtpClientTest {

  private final FtpServer server;
  private final FtpClient client;

  FtpClientTest(FtpServer server, FtpClient client) {
    this.server = server;
    this.client = client;
  }

  private void assertRefused(int code, ThrowingCallable call) {
    assertThatExceptionOfType(FtpRefusedException.class)
        .isThrownBy(call)
        .satisfies(
            refusal -> {
              assertThat(refusal.code()).isEqualTo(code);
              assertThat(refusal.reply()).startsWith(code + " ");
              assertThat(refusal).hasMessageEndingWith(refusal.reply());
            });
  }

  @Test
  void transfersAreBinaryAndPassive() throws IOException {
    byte[] content = new byte[300_000];
    new Random(1).nextBytes(content);
    client.upload("with space.bin", content);
    client.upload("empty", "");
    assertThat(client.download("with space.bin")).isEqualTo(content);
    assertThat(client.download("empty")).isEmpty();
    assertThat(server.commands()).contains("TYPE I", "PASV").noneMatch(c -> c.startsWith("PORT"));
  }

  @Test
  void managesDirectoriesAndFiles() throws IOException {
    client.makeDirectory("d");
    client.changeDirectory("d");
    assertThat(client.currentDirectory()).isEqualTo("/d");
    assertThat(client.list(".")).isEmpty();
    client.makeDirectory("sub");
    client.append("a", "é");
    client.append("a", "b");
    client.rename("a", "b c");
    assertThat(client.download("/d/b c")).asString(UTF_8).isEqualTo("éb");
    assertThat(client.list("/d"))
        .containsOnly(new FtpClient.Entry("b c", false, 3), new FtpClient.Entry("sub", true, 0));
    assertThat(client.listNames(".")).containsOnly("b c", "sub");
    client.delete("b c");
    client.removeDirectory("sub");
    assertThat(server.root().resolve("d")).isEmptyDirectory();
  }

  @Test
  void uniqueUploadsGetTheirOwnNames() throws IOException {
    String first = client.uploadUnique(new byte[] {1});
    String second = client.uploadUnique(new byte[] {2});
    assertThat(client.download(first)).containsExactly(1);
    assertThat(client.download(second)).containsExactly(2);
    assertThat(server.uploads()).containsExactly(first, second);
  }

  @Test
  void asksTheServerAboutItself() throws IOException {
    assertThat(client.system()).startsWith("UNIX");
    assertThat(client.status()).contains("Logged in as test").doesNotContain("211");
    assertThat(client.help()).contains("STOR");
    client.noOp();
    assertThat(server.commands()).endsWith("SYST", "STAT", "HELP", "NOOP");
  }

  @Test
  void aRefusalCarriesTheReplyAndLeavesTheClientUsable() throws IOException {
    server.addFile("d/a", "a");
    assertRefused(550, () -> client.download("none"));
    assertRefused(450, () -> client.delete("none"));
    assertRefused(550, () -> client.changeDirectory("none"));
    assertRefused(550, () -> client.makeDirectory("d"));
    assertRefused(450, () -> client.removeDirectory("d"));
    assertRefused(553, () -> client.rename("none", "other"));
    assertRefused(450, () -> client.list("none"));
    assertRefused(551, () -> client.upload("none/a", new byte[5_000_000]));
    assertRefused(502, () -> client.structureMount("d"));
    assertThat(client.download("d/a")).containsExactly('a');
    assertThat(server.uploads()).isEmpty();
  }

  @Test
  void logsOutAndInAgain() throws IOException {
    client.reinitialize();
    assertRefused(530, () -> client.listNames("."));
    assertRefused(530, client::currentDirectory);
    assertRefused(530, () -> client.uploadUnique(new byte[1]));
    assertRefused(530, () -> client.logIn(server.user(), "wrong"));
    client.logIn(server.user(), server.password());
    client.upload("a", "\r\n\n");
    client.quit();
    assertThatIllegalStateException()
        .isThrownBy(client::noOp)
        .withMessageContaining("not connected");
    client.connect(server.host(), server.port());
    assertThatIllegalStateException()
        .isThrownBy(() -> client.connect(server.host(), server.port()));
    client.logIn(server.user(), server.password());
    assertThat(client.download("a")).asString(UTF_8).isEqualTo("\r\n\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30_000_000})
  void abortsADownloadWhetherOrNotTheServerHasFinished(int size) throws IOException {
    server.addFile("file", new byte[size]);
    InputStream aborted = client.openDownload("file");
    assertThat(aborted.read()).isZero();
    assertThatIllegalStateException().isThrownBy(client::noOp).withMessageContaining("still open");
    client.abort();
    assertThatIOException().isThrownBy(aborted::read).withMessageContaining("broken off");
    client.openDownload("file").close();
    client.abort();
    assertThat(client.currentDirectory()).isEqualTo("/");
    assertThat(server.commands()).filteredOn("ABOR"::equals).hasSize(3);
  }

  @Test
  void neitherLogShowsThePassword() {
    assertThat(client.log())
        .contains("> USER test", "> PASS ***")
        .anyMatch(l -> l.startsWith("< 230"));
    assertThat(server.commands()).startsWith("USER test", "PASS ***");
    assertThat(client.log() + " " + server.commands() + server).doesNotContain(server.password());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nNOOP", "a\nb", "a\rb", "a\0"})
  void aLineBreakIsRefusedBeforeAnythingIsSent(String bad) {
    List<String> before = client.log();
    List<ThrowingCallable> calls =
        List.of(
            () -> client.logIn(bad, "p"),
            () -> client.logIn("u", bad),
            () -> client.changeDirectory(bad),
            () -> client.makeDirectory(bad),
            () -> client.removeDirectory(bad),
            () -> client.list(bad),
            () -> client.listNames(bad),
            () -> client.upload(bad, "x"),
            () -> client.append(bad, "x"),
            () -> client.download(bad),
            () -> client.rename(bad, "a"),
            () -> client.rename("a", bad),
            () -> client.delete(bad),
            () -> client.structureMount(bad));
    for (ThrowingCallable call : calls) {
      assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining("line break");
    }
    assertThat(client.log()).isEqualTo(before);
  }

  @Test
  void aTimeOutOfZeroIsRefusedRatherThanTakenForNone() {
    assertThatIllegalArgumentException().isThrownBy(() -> new FtpClient(Duration.ZERO));
  }

  @Test
  void listsADirectoryThatLooksLikeAnOption(FtpServer server, FtpClient client) throws IOException {
    server.addFile("-l/a", "a");
    assertThat(client.listNames("-l")).containsExactly("a");
    assertThat(client.list("-l")).extracting(FtpClient.Entry::name).containsExactly("a");
  }
}
