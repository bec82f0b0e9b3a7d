/** Reads, writes, compares and validates JSON; not for use outside Assay. */
@NullMarked
package dev.assay.web.internal.json;

import org.jspecify.annotations.NullMarked;
