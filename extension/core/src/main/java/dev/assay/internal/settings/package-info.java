/** The one place that reads and validates the {@code assay.*} settings. */
@NullMarked
package dev.assay.internal.settings;

import org.jspecify.annotations.NullMarked;
