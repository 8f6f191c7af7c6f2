package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;

/** {@code <INT , "int" > in ( 3 , 1 )}. Malformed tokens show only as faults. */
final class NamedListing extends TemplateListing {
  private static final Layout.Templates TEMPLATES =
      templates("<{name} , \"{text}\" > in ( {line} , {column} )", "");

  private NamedListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, TEMPLATES);
  }

  static Listing of(FileScan scan, TokenNaming naming, Utf8Writer out) {
    return new NamedListing(scan, naming, out);
  }

  @Override
  String name(Kind of, String spelling) {
    return naming.nameInCodes(of, spelling);
  }
}
