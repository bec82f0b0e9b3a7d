/** Ten small programs, each with an ordering bug that plain arrival order never shows. */
@NullMarked
package dev.assay.protocols;

import org.jspecify.annotations.NullMarked;
