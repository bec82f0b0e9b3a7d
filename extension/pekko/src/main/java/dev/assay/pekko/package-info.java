/** The actor harness for unmodified Pekko typed actors. */
@NullMarked
package dev.assay.pekko;

import org.jspecify.annotations.NullMarked;
