/** Adds up what the tests recorded and shows it on the console, as JSON and as a page. */
@NullMarked
package dev.assay.internal.report;

import org.jspecify.annotations.NullMarked;
