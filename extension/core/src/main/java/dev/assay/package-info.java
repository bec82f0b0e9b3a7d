/** What a test imports first: the extension, {@link dev.assay.Check} and its conditions. */
@NullMarked
package dev.assay;

import org.jspecify.annotations.NullMarked;
