/** Step 1: proposes templates for a listing, and cuts its lines into records by one. */
@NullMarked
package dev.clex.classroom.marking.reading;

import org.jspecify.annotations.NullMarked;
