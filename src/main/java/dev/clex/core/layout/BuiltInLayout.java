package dev.clex.core.layout;

import dev.clex.core.layout.Layout.Templates;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.layout.template.Template;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The layouts that have a name, each with its templates and its word for a token. Both the writers
 * and the readers of listings take them from here.
 */
public enum BuiltInLayout {
  TEXT,
  TSV("{path}\t{line}\t{column}\t{category}\t{name}\t{text}", null),
  CSV,
  JSONL,
  LEX(
      "[{name}] {text}",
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
      "*********************"),
  LIST(
      "{line:>4} | {name:<10} {text}",
      null,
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
      "String     : {count:string+char+header}"),
  POSITIONS(
      "{line}:{column}:[{name}]:{text}",
      null,
      "",
      "Total characters:   {characters}",
      "Total lines:        {rows}",
      "Keyword:            {count:keyword}",
      "Identifier:         {count:identifier+directive}",
      "Numerical_Constant: {count:number}",
      "Char_Constant:      {count:char}",
      "String_Literal:     {count:string+header}",
      "Punctuator:         {count:operator+limit}",
      "Error:              {errors}"),
  /** Malformed tokens show only as faults. */
  NAMED("<{name} , \"{text}\" > in ( {line} , {column} )", ""),
  CODED(
      "<{name}({code}), '{text}'>",
      "LEXICAL ERROR at Ln {line}, Col {column}! \"{text}\" can't be identified!");

  private final @Nullable String token;
  private final @Nullable String error;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> footers;

  BuiltInLayout() {
    this(null, null);
  }

  BuiltInLayout(@Nullable String token, @Nullable String error, String... footers) {
    this.token = token;
    this.error = error;
    this.footers = List.of(footers);
  }

  /** Parses the layout's templates. Returns null for text, csv and jsonl, which have none. */
  public @Nullable Templates templates() {
    List<Template> below = new ArrayList<>();
    for (String footer : footers) {
      below.add(Template.forFooter(footer));
    }
    return token == null
        ? null
        : new Templates(
            Template.forToken(token), Template.forToken(error == null ? token : error), below);
  }

  /** Returns the field {@code name} of a token, such as {@code KeyWords} for {@code if} in list. */
  public String tokenName(TokenNaming naming, Kind kind, String text) {
    return switch (this) {
      case TEXT, TSV, CSV, JSONL -> naming.name(kind, text);
      case LEX -> nameInLex(kind);
      case LIST -> nameInList(kind);
      case POSITIONS -> nameInPositions(kind);
      case NAMED -> naming.nameInCodes(kind, text);
      case CODED -> naming.word(kind, text);
    };
  }

  private static String nameInLex(Kind kind) {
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

  private static String nameInList(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "KeyWords";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Number";
      case CHAR, STRING, HEADER -> "String";
      case OPERATOR -> "Operator";
      case LIMIT -> "Limits";
      case COMMENT, INVALID -> Layout.isMalformed(kind) ? "Errors" : "Comment";
    };
  }

  private static String nameInPositions(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "Keyword";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Numerical_Constant";
      case CHAR -> "Char_Constant";
      case STRING, HEADER -> "String_Literal";
      case OPERATOR, LIMIT -> "Punctuator";
      case COMMENT, INVALID -> Layout.isMalformed(kind) ? "Error" : "Comment";
    };
  }

  /** Returns the name in lower case, as {@code --format} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
