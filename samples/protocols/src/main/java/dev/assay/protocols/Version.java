package dev.assay.protocols;

/** Which twin of a program runs. Each program reads this only where the two differ. */
public enum Version {
  BUGGY,
  CORRECTED
}
