/** Measures Assay beside its peers, with JMH when warm and in fresh JVMs when cold. */
@NullMarked
package dev.assay.benchmarks;

import org.jspecify.annotations.NullMarked;
