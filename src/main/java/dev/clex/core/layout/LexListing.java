package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;

/** {@code [keyword] struct}: the output of the classroom LEX scanner. */
final class LexListing extends TemplateListing {
  private static final Layout.Templates TEMPLATES =
      templates(
          "{name:<11} {text}",
          "********** {name}: {line}:{text}",
          "***** statistic *****",
          "* rows: {rows}",
          "* chars: {nonblank}",
          "* errors: {errors}",
          "* [ keyword  ] {count:keyword}",
          "* [identifier] {count:identifier+directive}",
          "* [ numbers  ] {count:number}",
          "* [ operator ] {count:operator}",
          "* [  limits  ] {count:limit}",
          "* [  string  ] {count:string+char+header}",
          "*********************");

  private LexListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, TEMPLATES);
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out) {
    return new LexListing(scan, naming, out);
  }

  static String label(Kind kind) {
    return switch (kind) {
      case DECIMAL -> "integer";
      case OCTAL -> "octal";
      case HEX -> "hex";
      case BINARY -> "binary";
      case FLOATING -> "float";
      case IDENTIFIER, DIRECTIVE -> "id";
      case STRING, CHARACTER, HEADER_NAME -> "string";
      case UNCLOSED_STRING, UNCLOSED_CHAR, UNCLOSED_HEADER, UNCLOSED_COMMENT -> "expected end";
      default -> Layout.isMalformed(kind) ? "error" : kind.category().toString();
    };
  }

  /** The brackets are aligned with the label. */
  @Override
  String name(Kind of, String spelling) {
    return Layout.isMalformed(of) ? label(of) : "[" + label(of) + "]";
  }
}
