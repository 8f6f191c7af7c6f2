package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;

/** {@code 1 | KeyWords struct}: the line stands only before its first token. */
final class ListListing extends TemplateListing {
  private static final String FIRST = "{line:>4} | {name:<10} {text}";
  private static final Template LATER = Template.forToken("     | {name:<10} {text}");
  private static final Layout.Templates TEMPLATES =
      templates(
          FIRST,
          FIRST,
          "",
          "[statistic]",
          "row: {rows}",
          "char: {nonblank}",
          "",
          "[types]",
          "Errors     : {errors}",
          "KeyWords   : {count:keyword}",
          "Identifier : {count:identifier+directive}",
          "Number     : {count:number}",
          "Operator   : {count:operator}",
          "Limits     : {count:limit}",
          "String     : {count:string+char+header}");

  private final TemplateWriter later = new TemplateWriter(LATER);
  private int lastLine;

  private ListListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, TEMPLATES);
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out) {
    return new ListListing(scan, naming, out);
  }

  static String label(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "KeyWords";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Number";
      case CHAR, STRING, HEADER -> "String";
      case OPERATOR -> "Operator";
      case LIMIT -> "Limits";
      case COMMENT -> kind == Kind.UNCLOSED_COMMENT ? "Errors" : "Comment";
      case INVALID -> "Errors";
    };
  }

  @Override
  String name(Kind of, String spelling) {
    return label(of);
  }

  @Override
  void heading() {
    out.add("[lexical analysis]\n");
  }

  @Override
  TemplateWriter writer() {
    boolean first = line != lastLine;
    lastLine = line;
    return first ? super.writer() : later;
  }
}
