/** The plain values behind the harness's public types. */
@NullMarked
package dev.assay.internal.schedule.plan;

import org.jspecify.annotations.NullMarked;
