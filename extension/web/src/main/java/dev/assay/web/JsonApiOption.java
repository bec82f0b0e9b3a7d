package dev.assay.web;

/** A circumstance that relaxes a JSON:API rule, but that a document does not show. */
public enum JsonApiOption {
  /** A client sent it to create a resource: {@code id} may be absent, and links use {@code lid}. */
  NEW_RESOURCE,
  /** The client asked for sparse fieldsets, so an included resource need not be linked to. */
  SPARSE_FIELDSETS,
  /** An extension is applied although {@code jsonapi.ext} does not say so. */
  EXTENSIONS
}
