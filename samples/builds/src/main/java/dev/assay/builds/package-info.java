/** Runs Maven on projects outside the checkout, against the Assay jars of the current build. */
@NullMarked
package dev.assay.builds;

import org.jspecify.annotations.NullMarked;
