/** The checks that are one call: the short forms, {@code verify} and polling. */
@NullMarked
package dev.assay.internal.forms;

import org.jspecify.annotations.NullMarked;
