/** Step 4: reads the mistakes off an alignment, under the policy that Judge states. */
@NullMarked
package dev.clex.classroom.marking.judging;

import org.jspecify.annotations.NullMarked;
