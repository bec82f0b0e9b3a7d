/** A small actor runtime whose programs run unchanged on real threads and in the test harness. */
@NullMarked
package dev.assay.actors;

import org.jspecify.annotations.NullMarked;
