/** Says why a check failed: diffs, hints, source lines and colour, all bounded in time and size. */
@NullMarked
package dev.assay.internal.explain;

import org.jspecify.annotations.NullMarked;
