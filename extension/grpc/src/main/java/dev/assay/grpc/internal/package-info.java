/** Finds the fields in which two protobuf messages differ. */
@NullMarked
package dev.assay.grpc.internal;

import org.jspecify.annotations.NullMarked;
