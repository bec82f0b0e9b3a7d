package dev.assay.ftp;

import static dev.assay.ftp.FtpAssertions.assertThatFtp;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.AssayExtension;
import dev.assay.testing.Modes;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each assertion, passing and failing, in plain, must-all and TODO mode. */
@ExtendWith(AssayExtension.class)
class AssertionModesTest {

  private FtpServer server;

  private DynamicTest holds(String name, Consumer<FtpServerAssert> assertion) {
    return dynamicTest(
        name + " holds", () -> Modes.holds(c -> assertion.accept(c.on(assertThatFtp(server)))));
  }

  private DynamicTest fails(String name, Consumer<FtpServerAssert> assertion, String message) {
    return dynamicTest(
        name + " fails",
        () -> Modes.fails(c -> assertion.accept(c.on(assertThatFtp(server))), message));
  }

  @TestFactory
  Stream<DynamicTest> afterUploads(FtpServer server, FtpClient client) throws IOException {
    this.server = server;
    server.addFile("seeded", "s");
    client.upload("a", "100%\r\n");
    client.upload("b", new byte[] {1, -1});
    client.upload("long", "x".repeat(1000) + "y");
    client.upload("gone", "g");
    client.delete("gone");
    server.addFile("gone", "g");
    return Stream.of(
        holds("upload", ftp -> ftp.hasUpload("/a")),
        fails(
            "upload",
            ftp -> ftp.hasUpload("seeded"),
            "/seeded was not uploaded uploads: /a, /b, /long, /gone"),
        holds("text", ftp -> ftp.hasUpload("a", "100%\r\n")),
        fails(
            "text",
            ftp -> ftp.hasUpload("a", "100%\n"),
            "/a has the wrong content expected: \"100%\\n\" actual: \"100%\\r\\n\""),
        fails(
            "long text",
            ftp -> ftp.hasUpload("long", "x".repeat(1000)),
            "shown from character 988 expected: \"xxxxxxxxxxxx\" actual: \"xxxxxxxxxxxxy\""),
        fails(
            "not text",
            ftp -> ftp.hasUpload("b", "\1\uFFFD"),
            "expected: [01 ef bf bd] actual: [01 ff]"),
        fails(
            "deleted",
            ftp -> ftp.hasUpload("gone", "g"),
            "/gone was uploaded, but has been deleted or replaced"),
        holds("bytes", ftp -> ftp.hasUpload("b", new byte[] {1, -1})),
        fails("bytes", ftp -> ftp.hasUpload("b", new byte[] {1}), "expected: [01] actual: [01 ff]"),
        holds("only", ftp -> ftp.hasOnlyUploads("gone", "long", "b", "a")),
        fails(
            "only",
            ftp -> ftp.hasOnlyUploads("a", "b", "c"),
            "missing: /c unexpected: /gone, /long"),
        fails("none", FtpServerAssert::hasNoUploads, "missing: none unexpected: /a, /b"),
        holds("file", ftp -> ftp.hasFile("seeded")),
        fails("file", ftp -> ftp.hasFile("c"), "/c is no file on the server"),
        holds("no file", ftp -> ftp.doesNotHaveFile("c")),
        fails(
            "no file", ftp -> ftp.doesNotHaveFile("a"), "/a is on the server, but should not be"));
  }

  @TestFactory
  Stream<DynamicTest> afterADownload(FtpServer server, FtpClient client) throws IOException {
    this.server = server;
    server.addFile("seeded", "s");
    client.download("seeded");
    return Stream.of(holds("none", FtpServerAssert::hasNoUploads));
  }
}
