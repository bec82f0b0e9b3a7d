/** Gives each test and class its ledger and fixtures, and reports when it ends. */
@NullMarked
package dev.assay.internal.junit;

import org.jspecify.annotations.NullMarked;
