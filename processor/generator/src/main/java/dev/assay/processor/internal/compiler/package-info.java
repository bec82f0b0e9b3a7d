/** Questions to the running compiler, and the messages that go back to it. */
@NullMarked
package dev.assay.processor.internal.compiler;

import org.jspecify.annotations.NullMarked;
