package dev.assay.ftp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.net.ProtocolCommandEvent;
import org.apache.commons.net.ProtocolCommandListener;

/** The lines that a client sent and received. */
final class Transcript implements ProtocolCommandListener {

  private static final Pattern SECRET = Pattern.compile("(?is)^(X?(?:PASS|ACCT))\\s.*");

  private final List<String> lines = new ArrayList<>();

  static String masked(String command) {
    return SECRET.matcher(command.trim()).replaceFirst("$1 ***");
  }

  @Override
  public synchronized void protocolCommandSent(ProtocolCommandEvent event) {
    lines.add("> " + masked(event.getMessage()));
  }

  @Override
  public synchronized void protocolReplyReceived(ProtocolCommandEvent event) {
    event.getMessage().lines().forEach(line -> lines.add("< " + line));
  }

  synchronized List<String> lines() {
    return List.copyOf(lines);
  }
}
