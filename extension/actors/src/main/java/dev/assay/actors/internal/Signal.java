package dev.assay.actors.internal;

/** An item in an inbox that the runtime itself sent. It takes no room and is never lost. */
public interface Signal {}
