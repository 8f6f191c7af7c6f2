/** Reads expressions, grammars, tables and JFLAP files. Start at {@code ExpressionReader}. */
@NullMarked
package dev.clex.classroom.automata.reading;

import org.jspecify.annotations.NullMarked;
