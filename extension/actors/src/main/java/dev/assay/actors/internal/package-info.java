/**
 * What actors need from threads and time, and its implementation on real threads; not public API.
 */
@NullMarked
package dev.assay.actors.internal;

import org.jspecify.annotations.NullMarked;
