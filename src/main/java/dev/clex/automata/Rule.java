package dev.clex.automata;

/**
 * A named expression. Among several rules the longest match wins, and then the earlier rule.
 *
 * @param name what a match is called
 * @param regex what it matches
 */
public record Rule(String name, Regex regex) {}
