/** Assertions on gRPC statuses and protobuf messages. */
@NullMarked
package dev.assay.grpc;

import org.jspecify.annotations.NullMarked;
