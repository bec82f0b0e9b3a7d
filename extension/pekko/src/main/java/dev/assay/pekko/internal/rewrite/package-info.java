/** Adds hooks where Pekko has no setting; it links against no class of Pekko's or Scala's. */
@NullMarked
package dev.assay.pekko.internal.rewrite;

import org.jspecify.annotations.NullMarked;
