package dev.clex.language;

/** What a language calls a token. */
public record Label(String name, int code) {}
