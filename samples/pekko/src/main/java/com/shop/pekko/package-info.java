/** Parts of a shop as ordinary Pekko behaviours, each with a race and a version without it. */
@NullMarked
package com.shop.pekko;

import org.jspecify.annotations.NullMarked;
