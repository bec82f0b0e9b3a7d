package dev.assay.builds;

/**
 * How a Maven build ended.
 *
 * @param output what it wrote to standard output and standard error
 */
public record BuildResult(int exitCode, String output) {
  /** Returns the output of a build that passed, or fails with the output of one that did not. */
  public String assertSucceeded() {
    if (exitCode != 0) {
      throw new AssertionError("The build failed with exit code " + exitCode + ":\n" + output);
    }
    return output;
  }

  /** Returns the output of a build that failed, or fails with the output of one that passed. */
  public String assertFailed() {
    if (exitCode == 0) {
      throw new AssertionError("The build should have failed:\n" + output);
    }
    return output;
  }
}
