/** Decides whose system properties and environment variables a running test sees. */
@NullMarked
package dev.assay.internal.environment;

import org.jspecify.annotations.NullMarked;
