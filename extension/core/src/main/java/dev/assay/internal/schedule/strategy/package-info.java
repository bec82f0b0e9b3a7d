/** The strategies that choose among ready events, each in a file of its own. */
@NullMarked
package dev.assay.internal.schedule.strategy;

import org.jspecify.annotations.NullMarked;
