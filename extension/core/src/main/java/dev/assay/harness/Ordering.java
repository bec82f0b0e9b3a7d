package dev.assay.harness;

/** Which messages an exploration lets overtake each other. */
public enum Ordering {
  /** As in one JVM: a message never overtakes one to the same actor that led to it. */
  CAUSAL,
  /** As on a network: only each sender's messages to one actor keep their order. */
  PER_PAIR
}
