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
    int end = utf8.length();
    // CP/M padded a file with Ctrl-Z, and later editors added line ends after that.
    for (int at = end - 1; at >= 0 && (bytes[at] == CTRL_Z || Bytes.isLineEnd(bytes[at])); at--) {
      end = bytes[at] == CTRL_Z ? at : end;
    }
    this.length = end;
    this.storage = storage;
    this.survey = survey;
    bytes[length] = Source.SENTINEL;
  }
}
