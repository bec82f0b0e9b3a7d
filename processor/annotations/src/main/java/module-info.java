/** The annotations that choose the types for which Assay generates assertions. */
module dev.assay.annotations {
  requires static org.jspecify;

  exports dev.assay.annotations;
}
