/** Assertions for JSON, JSON:API and HTTP, an OpenAPI harness and a stand-in REST server. */
@NullMarked
package dev.assay.web;

import org.jspecify.annotations.NullMarked;
