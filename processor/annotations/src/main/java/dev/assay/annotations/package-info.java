/** Annotations that choose the types for which Assay's processor generates assertions. */
@NullMarked
package dev.assay.annotations;

import org.jspecify.annotations.NullMarked;
