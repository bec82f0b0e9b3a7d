package dev.assay.ftp;

import java.io.IOException;

/** The server answered a command of an {@link FtpClient} with a refusal. */
public final class FtpRefusedException extends IOException {

  private static final long serialVersionUID = 1;

  private final int code;
  private final String reply;

  FtpRefusedException(String action, int code, String reply) {
    super("The server refused to " + action + ": " + reply);
    this.code = code;
    this.reply = reply;
  }

  /** Returns the reply's three-digit code, such as 550. */
  public int code() {
    return code;
  }

  /** Returns the whole reply, starting with its code. */
  public String reply() {
    return reply;
  }
}
