/** A small actor runtime whose programs run unchanged on real threads and in the test harness. */
module dev.assay.actors {
  requires static org.jspecify;

  exports dev.assay.actors;

  // No API. The harness needs it, and a build may put the harness on the class path, which a
  // qualified export cannot reach.
  exports dev.assay.actors.internal;
}
