/** What a test recorded: its counts, failures and TODOs. */
@NullMarked
package dev.assay.internal.ledger;

import org.jspecify.annotations.NullMarked;
