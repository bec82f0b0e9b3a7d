/** Keeps the libraries behind the optional artifacts from writing to the console. */
@NullMarked
package dev.assay.internal.logging;

import org.jspecify.annotations.NullMarked;
