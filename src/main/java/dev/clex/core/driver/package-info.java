/** Scans one file: picks the engine, and hands its tokens to listings, counters and checks. */
@NullMarked
package dev.clex.core.driver;

import org.jspecify.annotations.NullMarked;
