/** Words grades for a person, a script, a spreadsheet and Gradescope. */
@NullMarked
package dev.clex.classroom.grading.report;

import org.jspecify.annotations.NullMarked;
