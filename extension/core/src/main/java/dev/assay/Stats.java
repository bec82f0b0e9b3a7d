package dev.assay;

/**
 * How a test's checks have ended so far.
 *
 * @param passed the checks that held
 * @param failed the checks that failed, and the TODOs that no longer do
 * @param todo the TODO chains and short forms that still fail
 * @param skipped the checks on a {@link Check#skip} view
 */
public record Stats(long passed, long failed, long todo, long skipped) {}
