/** Shows faults as text, JSON or SARIF. */
@NullMarked
package dev.clex.cli.diagnostics;

import org.jspecify.annotations.NullMarked;
