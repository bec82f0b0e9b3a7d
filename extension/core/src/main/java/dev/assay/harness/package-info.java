/** Runs actors and executors on the test's thread and virtual time, and explores their orders. */
@NullMarked
package dev.assay.harness;

import org.jspecify.annotations.NullMarked;
