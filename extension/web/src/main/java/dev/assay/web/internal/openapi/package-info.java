/** Reads OpenAPI descriptions and holds responses to them; not for use outside Assay. */
@NullMarked
package dev.assay.web.internal.openapi;

import org.jspecify.annotations.NullMarked;
