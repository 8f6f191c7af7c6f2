package dev.clex.classroom.marking.reading;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.core.layout.BuiltInLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Tsv;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads a listing in one of the layouts for scripts, {@code tsv} and {@code jsonl}. */
public final class DataReader {
  private DataReader() {}

  public static boolean reads(Layout layout) {
    return layout.builtIn() == BuiltInLayout.TSV || layout.builtIn() == BuiltInLayout.JSONL;
  }

  /** Reads all lines. {@code keyOf} gives the key of a record with a text. */
  public static ParsedListing read(ListingText text, Layout layout, UnaryOperator<String> keyOf) {
    List<TemplateField> columns =
        layout.builtIn() == BuiltInLayout.TSV
            ? TemplateCandidates.fieldsOf(ListingReader.templatesOf(layout).get(0))
            : List.of();
    ParsedListing listing = new ParsedListing(text);
    for (int number = 1; number <= text.count(); number++) {
      String line = text.raw(number);
      Map<TemplateField, String> fields = columns.isEmpty() ? json(line) : tsv(line, columns);
      if (isToken(fields)) {
        String cell = Lexeme.shown(fields.getOrDefault(TemplateField.TEXT, ""));
        String value = Lexeme.shown(fields.getOrDefault(TemplateField.VALUE, ""));
        Labels labels = listing.labels(fields);
        listing.add(new Content(labels, cell, keyOf.apply(cell), value, "", false), number, fields);
      } else if (!line.isBlank()) {
        listing.otherLines.set(number);
      }
    }
    return listing;
  }

  /** A line's members may be missing or in any order. */
  private static Map<TemplateField, String> json(String line) {
    Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
    try {
      JsonObject object =
          Lexeme.trim(line).startsWith("{")
              ? JsonParser.parseString(line).getAsJsonObject()
              : new JsonObject();
      for (TemplateField field : TemplateField.values()) {
        JsonElement member = object.get(field == TemplateField.NAME ? "kind" : field.toString());
        if (member != null && member.isJsonPrimitive()) {
          fields.put(field, member.getAsString());
        }
      }
      return fields;
    } catch (JsonParseException unreadable) {
      return Map.of();
    }
  }

  private static Map<TemplateField, String> tsv(String line, List<TemplateField> columns) {
    String[] cells = line.split("\t", columns.size());
    Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
    for (int k = 0; k < cells.length; k++) {
      fields.put(columns.get(k), Tsv.text(cells[k]));
    }
    return fields;
  }

  private static boolean isToken(Map<TemplateField, String> fields) {
    return !fields.getOrDefault(TemplateField.TEXT, "").isEmpty()
        && Stream.of(Place.values())
            .allMatch(place -> fields.getOrDefault(place.field, "0").matches("-?\\d{1,9}"));
  }
}
