/** Turns failures into the errors that JUnit shows: place, source line, message, explanation. */
@NullMarked
package dev.assay.internal.layout;

import org.jspecify.annotations.NullMarked;
