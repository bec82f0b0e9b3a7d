/** The JDK's executors, futures and clock, on a simulation. */
@NullMarked
package dev.assay.internal.schedule.jdk;

import org.jspecify.annotations.NullMarked;
