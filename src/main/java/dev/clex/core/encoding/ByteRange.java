package dev.clex.core.encoding;

import java.nio.charset.Charset;

/** A range of a file's bytes that is all in one encoding. Only a mixed file has more than one. */
record ByteRange(int from, int to, Charset charset) {}
