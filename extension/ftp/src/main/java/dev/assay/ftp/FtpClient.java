package dev.assay.ftp;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.jspecify.annotations.Nullable;

/**
 * An FTP client whose transfers are binary and passive. As a test parameter it is already logged in
 * to the same test's {@link FtpServer}.
 *
 * <pre>{@code
 * client.upload("report.csv", "id,total\n");
 * byte[] back = client.download("report.csv");
 * }</pre>
 *
 * <p>A refusal throws {@link FtpRefusedException}, and the client stays usable. Any other {@link
 * IOException}, a time-out included, disconnects it. An argument with a line break throws {@link
 * IllegalArgumentException} before anything is sent. One thread at a time may use a client.
 */
public final class FtpClient implements Closeable {

  /**
   * One line of a directory listing.
   *
   * @param name the name without its directory
   * @param directory whether it is a directory
   * @param size the size in bytes, as the server gives it
   */
  public record Entry(String name, boolean directory, long size) {}

  /** RFC 1123, section 4.1.2.9. */
  private static final Pattern UNIQUE_NAME = Pattern.compile("FILE: (.+)");

  private final Connection connection;

  /** Makes a client that is not yet connected, with a time-out of 30 seconds. */
  public FtpClient() {
    this(Duration.ofSeconds(30));
  }

  /** Makes a client that waits this long to connect, for a reply, or for a stalled transfer. */
  public FtpClient(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofDays(24)) > 0) {
      throw new IllegalArgumentException(
          "The time-out must be from 1 ms to 24 days, but is " + timeout + ".");
    }
    connection = new Connection(timeout);
  }

  /** Connects and reads the server's greeting. */
  public void connect(String host, int port) throws IOException {
    connection.connect(checked(host), port);
  }

  /** Logs in (USER, PASS), and switches to binary transfers (TYPE I). */
  public void logIn(String user, String password) throws IOException {
    if (password == null || breaksLine(password)) {
      throw new IllegalArgumentException("A password cannot be null, or hold a line break or NUL.");
    }
    connection.command("log in " + checked(user), ftp -> ftp.login(user, password));
    connection.command(
        "use binary transfers",
        ftp -> {
          ftp.enterLocalPassiveMode();
          return ftp.setFileType(FTP.BINARY_FILE_TYPE);
        });
  }

  /** Logs out and keeps the connection (REIN). */
  public void reinitialize() throws IOException {
    connection.command("reinitialize", FTPClient::rein);
  }

  /** Logs out and disconnects (QUIT). The client can connect again. */
  public void quit() throws IOException {
    try {
      connection.command("quit", FTPClient::logout);
    } finally {
      connection.disconnect();
    }
  }

  /** Changes the working directory (CWD). */
  public void changeDirectory(String path) throws IOException {
    connection.command("change to " + checked(path), ftp -> ftp.cwd(path));
  }

  /** Returns the working directory (PWD). */
  public String currentDirectory() throws IOException {
    return connection.fetch("name the directory", FTPClient::printWorkingDirectory);
  }

  /** Makes a directory (MKD). */
  public void makeDirectory(String path) throws IOException {
    connection.command("make the directory " + checked(path), ftp -> ftp.mkd(path));
  }

  /** Removes an empty directory (RMD). */
  public void removeDirectory(String path) throws IOException {
    connection.command("remove the directory " + checked(path), ftp -> ftp.rmd(path));
  }

  /** Lists a directory, such as {@code "."}, in the server's order (LIST). */
  public List<Entry> list(String path) throws IOException {
    FTPFile[] files =
        connection.fetch("list " + checked(path), ftp -> ftp.listFiles(notAnOption(path)));
    for (FTPFile file : files) {
      if (!file.isValid()) {
        throw new IOException(
            "Could not list %s: the line \"%s\" has an unknown format. Use listNames."
                .formatted(path, file.getRawListing()));
      }
    }
    return Arrays.stream(files)
        .map(file -> new Entry(file.getName(), file.isDirectory(), file.getSize()))
        .toList();
  }

  /** Lists the names in a directory, in the server's order (NLST). */
  public List<String> listNames(String path) throws IOException {
    String[] names =
        connection.fetch("list " + checked(path), ftp -> ftp.listNames(notAnOption(path)));
    return List.of(names);
  }

  /** Makes or replaces a file (STOR). */
  public void upload(String path, byte[] content) throws IOException {
    connection.send("upload " + checked(path), checked(content), ftp -> ftp.storeFileStream(path));
  }

  /** Makes or replaces a file with text in UTF-8 (STOR). */
  public void upload(String path, String text) throws IOException {
    upload(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes a file under a name that the server chooses, and returns that name (STOU). */
  public String uploadUnique(byte[] content) throws IOException {
    String replies =
        connection.send("upload a unique file", checked(content), FTPClient::storeUniqueFileStream);
    Matcher name = UNIQUE_NAME.matcher(replies);
    if (!name.find()) {
      throw new IOException("The server stored the file, but did not give its name: " + replies);
    }
    return name.group(1);
  }

  /** Adds to the end of a file, which need not exist (APPE). */
  public void append(String path, byte[] content) throws IOException {
    connection.send(
        "append to " + checked(path), checked(content), ftp -> ftp.appendFileStream(path));
  }

  /** Adds text in UTF-8 to the end of a file, which need not exist (APPE). */
  public void append(String path, String text) throws IOException {
    append(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a file's content (RETR). */
  public byte[] download(String path) throws IOException {
    try (InputStream in = openDownload(path)) {
      return in.readAllBytes();
    }
  }

  /**
   * Starts a download (RETR). No other command can run until the stream has been read to its end,
   * closed or {@link #abort aborted}. Closing it early aborts the transfer.
   */
  public InputStream openDownload(String path) throws IOException {
    return connection.receive(checked(path));
  }

  /** Breaks off the download that is open, if any (ABOR). */
  public void abort() throws IOException {
    connection.abort();
  }

  /** Renames or moves a file or directory (RNFR, RNTO). */
  public void rename(String from, String to) throws IOException {
    connection.command(
        "rename " + checked(from) + " to " + checked(to), ftp -> ftp.rename(from, to));
  }

  /** Deletes a file (DELE). */
  public void delete(String path) throws IOException {
    connection.command("delete " + checked(path), ftp -> ftp.dele(path));
  }

  /** Returns the server's report on the session (STAT). */
  public String status() throws IOException {
    return connection.command("give its status", FTPClient::stat);
  }

  /** Returns the server's kind of system (SYST). */
  public String system() throws IOException {
    return connection.command("name its system", FTPClient::syst);
  }

  /** Returns the server's help text (HELP). */
  public String help() throws IOException {
    return connection.command("give help", FTPClient::help);
  }

  /** Asks the server only to answer (NOOP). */
  public void noOp() throws IOException {
    connection.command("do nothing", FTPClient::noop);
  }

  /** Mounts another file system (SMNT). Few servers can, and {@link FtpServer} cannot. */
  public void structureMount(String path) throws IOException {
    connection.command("mount " + checked(path), ftp -> ftp.smnt(path));
  }

  /** Returns the lines sent ({@code "> "}) and received ({@code "< "}), without passwords. */
  public List<String> log() {
    return connection.log();
  }

  /** Disconnects without a word to the server. Does nothing if not connected. */
  @Override
  public void close() throws IOException {
    connection.disconnect();
  }

  /** Servers take a leading dash for an option of ls, and list the working directory. */
  private static String notAnOption(String path) {
    return path.startsWith("-") ? "./" + path : path;
  }

  private static byte[] checked(byte @Nullable [] content) {
    if (content == null) {
      throw new IllegalArgumentException("The content cannot be null.");
    }
    return content;
  }

  private static String checked(@Nullable String argument) {
    if (argument == null || argument.isBlank()) {
      throw new IllegalArgumentException("A name or path cannot be null or blank.");
    }
    if (breaksLine(argument)) {
      throw new IllegalArgumentException(
          "\"%s\" was not sent, because a line break or NUL would end the command."
              .formatted(argument.replace("\r", "\\r").replace("\n", "\\n").replace("\0", "\\0")));
    }
    return argument;
  }

  private static boolean breaksLine(String argument) {
    return argument.chars().anyMatch(c -> c == '\r' || c == '\n' || c == 0);
  }
}
