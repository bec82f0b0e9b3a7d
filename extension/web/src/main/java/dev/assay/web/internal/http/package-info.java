/** HTTP's formats and threads; not for use outside Assay. */
@NullMarked
package dev.assay.web.internal.http;

import org.jspecify.annotations.NullMarked;
