package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.text.Json;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.util.Optional;

/** A JSON object for each token, with its end and a literal's value and type. */
final class JsonlListing extends Listing {
  JsonlListing(Lexer file) {
    super(file);
  }

  @Override
  void token(Cursor cursor, StringBuilder out) {
    Token token = cursor.token();
    Json object = new Json().with("path", file.name());
    object.with("line", token.start().line()).with("column", token.start().column());
    object.with("end_line", token.end().line()).with("end_column", token.end().column());
    object.with("category", token.category()).with("kind", token.kind()).with("text", token.text());
    Optional<Value> value = token.value();
    if (value.isPresent()) {
      addValue(value.get(), object);
      object.with("type", value.get().type());
    }
    out.append(object).append('\n');
  }

  private static void addValue(Value value, Json object) {
    if (value instanceof Value.Integral integral) {
      object.with("value", integral.value());
    } else if (value instanceof Value.Floating floating) {
      double rounded = floating.value().doubleValue();
      boolean exact = floating.value() instanceof BigDecimal;
      object.with("value", exact ? floating.value() : Double.isInfinite(rounded) ? "inf" : rounded);
    } else if (value instanceof Value.Text text) {
      object.with("value", text.value());
      if (text.value().indexOf('\uFFFD') >= 0) {
        object.with("units", text.units());
      }
    }
  }
}
