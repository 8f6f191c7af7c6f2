/**
 * The state diagram of each class of tokens, as a lab report draws it. Rules ({@code ClassroomC},
 * {@code LanguageTokens}) become a {@code TokenDiagram} in {@code DiagramBuilder}.
 */
@NullMarked
package dev.clex.classroom.automata.tokens;

import org.jspecify.annotations.NullMarked;
