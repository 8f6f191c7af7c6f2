package dev.clex.classroom.marking.reading;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.core.output.Tsv;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of the layouts for scripts. Each method returns null for a line that is no token.
 */
final class DataLines {
  private DataLines() {}

  /** Returns the fields of a {@code jsonl} line, whose members may be missing or in any order. */
  static @Nullable Map<TemplateField, String> json(String line) {
    try {
      JsonObject object =
          Lexeme.trim(line).startsWith("{")
              ? JsonParser.parseString(line).getAsJsonObject()
              : new JsonObject();
      Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
      for (TemplateField field : TemplateField.values()) {
        JsonElement member = object.get(field == TemplateField.NAME ? "kind" : field.toString());
        if (member != null && member.isJsonPrimitive()) {
          fields.put(field, member.getAsString());
        }
      }
      return ifSound(fields);
    } catch (JsonParseException unreadable) {
      return null;
    }
  }

  /** Returns the fields of a {@code tsv} line. */
  static @Nullable Map<TemplateField, String> tsv(String line, List<TemplateField> columns) {
    String[] cells = line.split("\t", columns.size());
    Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
    for (int k = 0; k < cells.length; k++) {
      fields.put(columns.get(k), Tsv.text(cells[k]));
    }
    return ifSound(fields);
  }

  private static @Nullable Map<TemplateField, String> ifSound(Map<TemplateField, String> fields) {
    boolean sound =
        !fields.getOrDefault(TemplateField.TEXT, "").isEmpty()
            && Stream.of(Place.values())
                .allMatch(place -> fields.getOrDefault(place.field, "0").matches("-?\\d{1,9}"));
    return sound ? fields : null;
  }
}
