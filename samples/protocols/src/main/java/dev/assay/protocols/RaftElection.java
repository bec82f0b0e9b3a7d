package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Raft's leader election: a node gives one vote in each term, and a majority makes a leader.
 *
 * <p>The bug is counting one vote twice: a candidate counts messages, so a vote that the network
 * repeats can give a term two leaders. The twin counts voters.
 */
public final class RaftElection {

  sealed interface Message {}

  record ElectionTimeout() implements Message {}

  record RequestVote(int term, int candidate) implements Message {}

  /** A vote for the receiver. */
  public record Vote(int term, int voter) implements Message {}

  record Heartbeat(int term) implements Message {}

  /** A node's win of one term. */
  public record Leader(int term, int node) {}

  private final Version version;
  private final List<ActorRef<Message>> nodes = new ArrayList<>();
  private final List<Leader> leaders = new CopyOnWriteArrayList<>();

  /** The padding adds pairs of nodes to a cluster of five. */
  public RaftElection(ActorSystem system, Version version, int padding) {
    this.version = version;
    for (int id = 0; id < 5 + 2 * padding; id++) {
      nodes.add(system.spawn("node-" + id, new Node(id)));
    }
  }

  /** Makes a node stand for election, as its timer would. */
  public void timeOut(int node) {
    nodes.get(node).tell(new ElectionTimeout());
  }

  /** Returns every win so far. */
  public List<Leader> leaders() {
    return List.copyOf(leaders);
  }

  private final class Node implements Behavior<Message> {
    private final int id;
    private final List<Integer> votes = new ArrayList<>();
    private int term;
    private boolean hasVoted;
    private boolean candidate;

    Node(int id) {
      this.id = id;
    }

    @Override
    public void onMessage(ActorContext<Message> context, Message message) {
      if (message instanceof ElectionTimeout) {
        catchUp(term + 1);
        candidate = true;
        hasVoted = true;
        votes.add(id);
        broadcast(new RequestVote(term, id));
      } else if (message instanceof RequestVote request) {
        catchUp(request.term());
        if (request.term() == term && !hasVoted) {
          hasVoted = true;
          nodes.get(request.candidate()).tell(new Vote(term, id));
        }
      } else if (message instanceof Vote vote && candidate && vote.term() == term) {
        count(vote);
      } else if (message instanceof Heartbeat heartbeat && heartbeat.term() >= term) {
        catchUp(heartbeat.term());
        candidate = false;
      }
    }

    private void count(Vote vote) {
      if (version == Version.CORRECTED && votes.contains(vote.voter())) {
        return;
      }
      votes.add(vote.voter());
      if (votes.size() > nodes.size() / 2) {
        candidate = false;
        leaders.add(new Leader(term, id));
        broadcast(new Heartbeat(term));
      }
    }

    private void catchUp(int seen) {
      if (seen > term) {
        term = seen;
        hasVoted = false;
        candidate = false;
        votes.clear();
      }
    }

    private void broadcast(Message message) {
      for (int other = 0; other < nodes.size(); other++) {
        if (other != id) {
          nodes.get(other).tell(message);
        }
      }
    }
  }
}
