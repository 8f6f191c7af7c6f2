package dev.clex.source;

/** A file's text as valid UTF-8. It serves once: a {@link Source} takes its bytes over. */
public final class Decoded {
  private static final byte CTRL_Z = 0x1A;

  final byte[] bytes;
  final int length;
  final Storage storage;
  final Survey survey;

  Decoded(Input utf8, Survey survey, Storage storage) {
    this.bytes = utf8.bytes();
    int all = utf8.length();
    this.length = all > 0 && bytes[all - 1] == CTRL_Z ? all - 1 : all;
    this.storage = storage;
    this.survey = survey;
    bytes[length] = Source.SENTINEL;
  }
}
