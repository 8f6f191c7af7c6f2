package dev.clex.core.language;

/** What a language calls a token. */
public record TokenLabel(String name, int code) {}
