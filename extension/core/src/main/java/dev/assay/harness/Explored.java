package dev.assay.harness;

/**
 * What an exploration covered without finding a failure.
 *
 * @param schedules how many schedules ran
 * @param complete whether an exhaustive exploration ran every schedule of its shard
 */
public record Explored(long schedules, boolean complete) {}
