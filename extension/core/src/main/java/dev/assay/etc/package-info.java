/** A test suite's configuration, read from SML text. */
@NullMarked
package dev.assay.etc;

import org.jspecify.annotations.NullMarked;
