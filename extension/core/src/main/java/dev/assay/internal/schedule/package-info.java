/** One simulated run: messages in flight, virtual time and the trace, for any kind of actor. */
@NullMarked
package dev.assay.internal.schedule;

import org.jspecify.annotations.NullMarked;
