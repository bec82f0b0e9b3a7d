/** Runs a scenario under many schedules, and shrinks, encodes and replays the one that fails. */
@NullMarked
package dev.assay.internal.schedule.search;

import org.jspecify.annotations.NullMarked;
