/** The conditions behind {@code Should}, and the way they say why they failed. */
@NullMarked
package dev.assay.internal.conditions;

import org.jspecify.annotations.NullMarked;
