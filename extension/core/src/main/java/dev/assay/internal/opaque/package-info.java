/** Lets an optional artifact explain types whose Java fields say nothing about their value. */
@NullMarked
package dev.assay.internal.opaque;

import org.jspecify.annotations.NullMarked;
