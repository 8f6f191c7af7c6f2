/** Shows faults as text, JSON or SARIF. Internal. */
@NullMarked
package dev.clex.diagnostic;

import org.jspecify.annotations.NullMarked;
