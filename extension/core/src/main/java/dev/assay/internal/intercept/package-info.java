/** Makes an AssertJ assert object report to a ledger instead of throwing. */
@NullMarked
package dev.assay.internal.intercept;

import org.jspecify.annotations.NullMarked;
