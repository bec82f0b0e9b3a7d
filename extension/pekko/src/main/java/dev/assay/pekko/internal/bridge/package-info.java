/** Gives a Pekko actor system a simulation in place of threads and time. */
@NullMarked
package dev.assay.pekko.internal.bridge;

import org.jspecify.annotations.NullMarked;
