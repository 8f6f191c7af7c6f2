package dev.clex;

import java.nio.charset.Charset;

/**
 * How a file's text was stored.
 *
 * @param charset the encoding in which it was read
 * @param byteOrderMark whether it began with a byte-order mark
 * @param guessed whether the encoding was detected, and so may be wrong
 */
public record Encoding(Charset charset, boolean byteOrderMark, boolean guessed) {}
