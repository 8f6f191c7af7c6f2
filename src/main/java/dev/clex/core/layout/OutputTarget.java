package dev.clex.core.layout;

/** Whether output goes to a terminal, and whether it may have colours. */
public record OutputTarget(boolean terminal, boolean colour) {}
