/** Reads typed values from the text of a configuration, a query or a form. */
@NullMarked
package dev.assay.internal.text;

import org.jspecify.annotations.NullMarked;
