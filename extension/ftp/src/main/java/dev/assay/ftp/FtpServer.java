package dev.assay.ftp;

import dev.assay.internal.logging.QuietLogging;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A real FTP server on loopback, with a free port and a temporary root that all users share. As a
 * test parameter it is started before the test and closed after it.
 *
 * <pre>{@code
 * server.addFile("in/orders.csv", "id,total\n");
 * exporter.run(server.uri());
 * check.on(assertThatFtp(server)).hasUpload("out/report.csv");
 * }</pre>
 *
 * <p>Paths start at the root, with or without a leading slash. One that leaves the root throws
 * {@link IllegalArgumentException}. Any thread may call these methods.
 */
public final class FtpServer implements Closeable {

  private static final String USER = "test";

  private final Journal journal = new Journal();
  private final Engine engine = new Engine(journal);
  private final String password = UUID.randomUUID().toString();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final Path root;

  private FtpServer() throws IOException {
    root = Files.createTempDirectory("assay-ftp").toAbsolutePath().normalize();
  }

  /** Starts a server that the caller must close. */
  public static FtpServer start() throws IOException {
    QuietLogging.start(LoggerFactory.class, LoggerFactory::getILoggerFactory);
    FtpServer server = new FtpServer();
    try {
      server.addUser(USER, server.password);
      server.engine.start();
      return server;
    } catch (IOException | RuntimeException e) {
      delete(server.root);
      throw e;
    }
  }

  /** Returns the loopback address that the server listens on. */
  public String host() {
    return Engine.HOST;
  }

  /** Returns the port that the server listens on. */
  public int port() {
    return engine.port();
  }

  /** Returns the name of the user that every server starts with, who may write. */
  public String user() {
    return USER;
  }

  /** Returns that user's password, which is new for each server. */
  public String password() {
    return password;
  }

  /** Returns the address of the root, with that user and password, ending in a slash. */
  public URI uri() {
    return URI.create("ftp://" + USER + ":" + password + "@" + host() + ":" + port() + "/");
  }

  /** Returns the folder that holds the server's files. */
  public Path root() {
    return root;
  }

  /** Adds or replaces a user who may read and write. The user "anonymous" takes any password. */
  public void addUser(String name, String password) {
    addUser(name, password, true);
  }

  /** Adds or replaces a user who may only read. */
  public void addReadOnlyUser(String name, String password) {
    addUser(name, password, false);
  }

  /** Puts a file on the server, with any directories it needs. It does not count as an upload. */
  public void addFile(String path, byte[] content) {
    Path file = resolve(path);
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException("Could not add the file " + path + ": " + e, e);
    }
    journal.replaced(absolute(path));
  }

  /** Puts a file with text in UTF-8 on the server. */
  public void addFile(String path, String text) {
    addFile(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes a directory, with any others it needs. */
  public void addDirectory(String path) {
    try {
      Files.createDirectories(resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException("Could not add the directory " + path + ": " + e, e);
    }
  }

  /** Returns the command lines of all clients as they came, refused or not, without passwords. */
  public List<String> commands() {
    return journal.commands();
  }

  /**
   * Returns the path of each file that a client has finished storing or appending to, once, with a
   * leading slash. An upload that was renamed has its new path; one that was deleted stays listed.
   */
  public List<String> uploads() {
    return journal.uploads();
  }

  /** Breaks off all sessions and transfers, waits for the server's threads and deletes the root. */
  @Override
  public void close() throws IOException {
    if (closed.compareAndSet(false, true)) {
      try {
        engine.stop();
      } finally {
        delete(root);
      }
    }
  }

  @Override
  public String toString() {
    return "FTP server at " + host() + ":" + port();
  }

  boolean stillHoldsUpload(String path) {
    return journal.stillHolds(absolute(path)) && Files.isRegularFile(resolve(path));
  }

  /** Returns a path in the form that {@link #uploads} has. */
  String absolute(String path) {
    return "/" + root.relativize(resolve(path)).toString().replace('\\', '/');
  }

  Path resolve(String path) {
    if (closed.get()) {
      throw new IllegalStateException("The " + this + " is closed, and its files are gone.");
    }
    Path file = root.resolve(path.replace('\\', '/').replaceFirst("^/+", "")).normalize();
    if (!file.startsWith(root)) {
      throw new IllegalArgumentException("\"" + path + "\" lies outside the server's root.");
    }
    return file;
  }

  private void addUser(String name, String password, boolean mayWrite) {
    if (name == null || name.isBlank() || password == null) {
      throw new IllegalArgumentException("A user needs a name, and a password that is not null.");
    }
    engine.addUser(name, password, root, mayWrite);
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      // A test may have taken permissions away, to provoke a refusal.
      path.toFile().setReadable(true);
      path.toFile().setWritable(true);
      path.toFile().setExecutable(true);
      try (Stream<Path> children = Files.list(path)) {
        for (Path child : children.toList()) {
          delete(child);
        }
      }
    }
    Files.deleteIfExists(path);
  }
}
