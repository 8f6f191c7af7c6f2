package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Kind;

/** {@code 4:1:[Keyword]:int}, then the totals and the errors. */
final class PositionsListing extends TemplateListing {
  private static final String TOKEN = "{line}:{column}:[{name}]:{text}";
  private static final Layout.Templates TEMPLATES =
      templates(
          TOKEN,
          TOKEN,
          "",
          "Total characters:   {characters}",
          "Total lines:        {rows}",
          "Keyword:            {count:keyword}",
          "Identifier:         {count:identifier+directive}",
          "Numerical_Constant: {count:number}",
          "Char_Constant:      {count:char}",
          "String_Literal:     {count:string+header}",
          "Punctuator:         {count:operator+limit}",
          "Error:              {errors}");

  private PositionsListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, TEMPLATES);
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out) {
    return new PositionsListing(scan, naming, out);
  }

  static String label(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "Keyword";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Numerical_Constant";
      case CHAR -> "Char_Constant";
      case STRING, HEADER -> "String_Literal";
      case OPERATOR, LIMIT -> "Punctuator";
      case COMMENT -> kind == Kind.UNCLOSED_COMMENT ? "Error" : "Comment";
      case INVALID -> "Error";
    };
  }

  @Override
  String name(Kind of, String spelling) {
    return label(of);
  }

  @Override
  void summary() {
    super.summary();
    out.add(counts().errors() == 0 ? "No error found.\n" : "Error list:\n");
    for (Fault fault : scan.faults().list()) {
      if (fault.severity() == Severity.ERROR) {
        out.add("Error at " + fault.start() + ": " + fault.message() + "\n");
      }
    }
  }
}
