/**
 * Marks another lexer's listing as right, wrong or not sure. Internal.
 *
 * <p>The ways in are {@link dev.clex.classroom.marking.ListingCheck} for a listing in any layout,
 * {@link dev.clex.classroom.marking.Answer} for a course's own answer, and {@link
 * dev.clex.classroom.marking.ListingStyle} for a lexer that is run many times. All three go through
 * the same steps: {@code reading}, {@code aligning} and {@code judging}, which gives a {@code
 * verdict}. An odd layout should get "not sure", and no rule of its own.
 */
@NullMarked
package dev.clex.classroom.marking;

import org.jspecify.annotations.NullMarked;
