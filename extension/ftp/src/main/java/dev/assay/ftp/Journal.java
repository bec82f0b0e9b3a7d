package dev.assay.ftp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.ftpserver.ftplet.FileActionFtpReply;
import org.apache.ftpserver.ftplet.FtpReply;
import org.apache.ftpserver.ftplet.RenameFtpReply;
import org.apache.ftpserver.impl.DefaultFtpRequest;
import org.apache.mina.core.filterchain.IoFilterAdapter;
import org.apache.mina.core.session.AttributeKey;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.core.write.WriteRequest;

/**
 * What clients asked of a server and what they uploaded. It is a filter, not an Ftplet, because an
 * Ftplet misses commands before the login, and hears of a reply only after the client may have.
 */
final class Journal extends IoFilterAdapter {

  private static final AttributeKey VERB = new AttributeKey(Journal.class, "verb");
  private static final Set<String> UPLOADS = Set.of("STOR", "STOU", "APPE");

  private final List<String> commands = new ArrayList<>();

  /** Whether the file at each path is still the one that was uploaded. */
  private final Map<String, Boolean> uploads = new LinkedHashMap<>();

  @Override
  public void messageReceived(NextFilter next, IoSession session, Object message) {
    String line = message.toString();
    session.setAttribute(VERB, new DefaultFtpRequest(line).getCommand());
    synchronized (this) {
      commands.add(Transcript.masked(line));
    }
    next.messageReceived(session, message);
  }

  @Override
  public void filterWrite(NextFilter next, IoSession session, WriteRequest request) {
    if (request.getMessage() instanceof FtpReply reply && reply.getCode() / 100 == 2) {
      succeeded(String.valueOf(session.getAttribute(VERB)), reply);
    }
    next.filterWrite(session, request);
  }

  synchronized List<String> commands() {
    return List.copyOf(commands);
  }

  synchronized List<String> uploads() {
    return List.copyOf(uploads.keySet());
  }

  synchronized boolean stillHolds(String path) {
    return uploads.getOrDefault(path, false);
  }

  synchronized void replaced(String path) {
    uploads.replace(path, false);
  }

  private synchronized void succeeded(String verb, FtpReply reply) {
    if (reply instanceof RenameFtpReply rename) {
      renamed(rename.getFrom().getAbsolutePath(), rename.getTo().getAbsolutePath());
    } else if (reply instanceof FileActionFtpReply action && UPLOADS.contains(verb)) {
      uploads.put(action.getFile().getAbsolutePath(), true);
    } else if (reply instanceof FileActionFtpReply action && verb.equals("DELE")) {
      replaced(action.getFile().getAbsolutePath());
    }
  }

  private synchronized void renamed(String from, String to) {
    Map<String, Boolean> before = new LinkedHashMap<>(uploads);
    uploads.clear();
    before.forEach(
        (path, held) -> {
          boolean moved = held && (path.equals(from) || path.startsWith(from + "/"));
          uploads.merge(
              moved ? to + path.substring(from.length()) : path, held, Boolean::logicalOr);
        });
  }
}
