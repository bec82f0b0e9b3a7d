/**
 * The parts of a harness that every kind of actor shares, and the bridge to {@code assay-actors}.
 */
@NullMarked
package dev.assay.internal.schedule.bridge;

import org.jspecify.annotations.NullMarked;
