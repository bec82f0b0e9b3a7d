package dev.assay.ftp;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPClientConfig;
import org.apache.commons.net.ftp.FTPConnectionClosedException;
import org.apache.commons.net.ftp.FTPReply;
import org.jspecify.annotations.Nullable;

/** Runs Commons Net's calls, which report a refusal only by a return value, and throws instead. */
final class Connection {

  /** A null result stands for a refusal. */
  interface Call<T> {
    @Nullable T on(FTPClient ftp) throws IOException;
  }

  private final FTPClient ftp = new FTPClient();
  private final Transcript transcript = new Transcript();
  private final Duration timeout;
  private @Nullable Download download;

  Connection(Duration timeout) {
    this.timeout = timeout;
    ftp.setControlEncoding(StandardCharsets.UTF_8.name());
    ftp.setConnectTimeout((int) timeout.toMillis());
    ftp.setDefaultTimeout((int) timeout.toMillis());
    ftp.setDataTimeout(timeout);
    ftp.addProtocolCommandListener(transcript);
    // Otherwise a listing drops the lines that it cannot read. Without a key, SYST picks the
    // format.
    FTPClientConfig listings = new FTPClientConfig("");
    listings.setUnparseableEntries(true);
    ftp.configure(listings);
  }

  List<String> log() {
    return transcript.lines();
  }

  void connect(String host, int port) throws IOException {
    if (ftp.isConnected()) {
      throw new IllegalStateException("The client is already connected. Call quit() first.");
    }
    try {
      run(
          "connect to " + host + ":" + port,
          unused -> {
            ftp.connect(host, port);
            return completed(true);
          });
    } catch (IOException e) {
      disconnect();
      throw e;
    }
  }

  /** Runs a command that must end with a positive reply, and returns the text of that reply. */
  String command(String action, Call<?> call) throws IOException {
    return fetch(action, unused -> Boolean.FALSE.equals(call.on(ftp)) ? null : replyText());
  }

  /** Returns the result of a call that must end with a positive reply. */
  <T> T fetch(String action, Call<T> call) throws IOException {
    requireIdle();
    return run(action, unused -> completed(call.on(ftp)));
  }

  /** Returns the server's replies before and after the transfer. */
  String send(String action, byte[] content, Call<OutputStream> open) throws IOException {
    return fetch(
        action,
        unused -> {
          OutputStream out = open.on(ftp);
          if (out == null) {
            return null;
          }
          String opening = reply();
          try {
            TimedWrite.write(content, out, timeout);
          } catch (InterruptedIOException e) {
            throw e;
          } catch (IOException e) {
            // A server that hangs up on the data, say for lack of space, gives its reason next.
            if (ftp.completePendingCommand()) {
              throw e;
            }
            return null;
          }
          return ftp.completePendingCommand() ? opening + "\n" + reply() : null;
        });
  }

  InputStream receive(String path) throws IOException {
    requireIdle();
    String action = "download " + path;
    Download opened = new Download(action, run(action, unused -> ftp.retrieveFileStream(path)));
    download = opened;
    return opened;
  }

  void abort() throws IOException {
    Download open = download;
    if (open == null) {
      command("abort", FTPClient::abort);
      return;
    }
    download = null;
    run(
        "abort",
        unused -> {
          open.data.close();
          ftp.abor(); // This reads the reply that ends the transfer, whichever way it ended.
          ftp.getReply();
          return completed(true);
        });
  }

  void disconnect() throws IOException {
    Download open = download;
    download = null;
    try {
      if (open != null) {
        open.data.close();
      }
    } finally {
      ftp.disconnect();
    }
  }

  private void requireIdle() {
    if (!ftp.isConnected()) {
      throw new IllegalStateException("The client is not connected.");
    }
    if (download != null) {
      throw new IllegalStateException("A download is still open. Close its stream or abort it.");
    }
  }

  private <T> @Nullable T completed(@Nullable T result) {
    return FTPReply.isPositiveCompletion(ftp.getReplyCode()) ? result : null;
  }

  private <T> T run(String action, Call<T> call) throws IOException {
    T result;
    try {
      result = call.on(ftp);
    } catch (IOException e) {
      IOException failure = explained(action, e);
      // A late reply would be taken for the answer to the next command.
      disconnect();
      throw failure;
    }
    if (result == null) {
      throw new FtpRefusedException(action, ftp.getReplyCode(), reply());
    }
    return result;
  }

  private IOException explained(String action, IOException e) {
    IOException explained;
    if (e instanceof FTPConnectionClosedException
        && ftp.getReplyCode() == FTPReply.SERVICE_NOT_AVAILABLE
        && ftp.getReplyStrings().length > 0) {
      explained = new FtpRefusedException(action, ftp.getReplyCode(), reply());
    } else if (e instanceof SocketTimeoutException
        || e.getCause() instanceof SocketTimeoutException) {
      explained =
          new SocketTimeoutException(
              "Could not " + action + ": the server stalled for " + timeout.toMillis() + " ms.");
    } else {
      explained = new IOException("Could not " + action + ": " + e.getMessage());
    }
    explained.initCause(e);
    return explained;
  }

  private String reply() {
    return String.join("\n", ftp.getReplyStrings());
  }

  private String replyText() {
    String code = "^" + ftp.getReplyCode() + "[ -]?";
    return reply()
        .lines()
        .map(line -> line.replaceFirst(code, ""))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  /** Reports its end only once the server has confirmed that the file came whole. */
  private final class Download extends InputStream {
    private final String action;
    private final InputStream data;
    private boolean whole;

    Download(String action, InputStream data) {
      this.action = action;
      this.data = data;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (whole) {
        return -1;
      }
      if (download != this) {
        throw new IOException("Could not " + action + ": the transfer was broken off.");
      }
      int count = run(action, unused -> data.read(buffer, offset, length));
      if (count < 0) {
        download = null;
        data.close();
        whole = run(action, unused -> completed(ftp.completePendingCommand()));
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      if (download == this) {
        abort();
      }
    }
  }
}
