/** The command that merges the reports of several runs into one page. */
@NullMarked
package dev.assay.report;

import org.jspecify.annotations.NullMarked;
