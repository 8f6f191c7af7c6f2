package dev.clex.classroom.marking;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.clex.core.layout.template.TemplateField;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of the {@code jsonl} layout, whose members may be missing or in any order. */
final class JsonLine {
  private static final List<TemplateField> PLACES =
      List.of(
          TemplateField.LINE,
          TemplateField.COLUMN,
          TemplateField.END_LINE,
          TemplateField.END_COLUMN);

  private JsonLine() {}

  /** Returns the fields of a token, or null if the line is none. */
  static @Nullable Map<TemplateField, String> members(String line) {
    if (!ListingText.trim(line).startsWith("{")) {
      return null;
    }
    try {
      JsonObject object = JsonParser.parseString(line).getAsJsonObject();
      Map<TemplateField, String> fields = new EnumMap<>(TemplateField.class);
      fields.put(TemplateField.TEXT, ListingText.shown(member(object, "text")));
      fields.put(TemplateField.VALUE, ListingText.shown(member(object, "value")));
      fields.put(TemplateField.CATEGORY, member(object, "category"));
      fields.put(TemplateField.NAME, member(object, "kind"));
      for (TemplateField place : PLACES) {
        String number = member(object, place.toString());
        if (!number.isEmpty()) {
          fields.put(place, Integer.toString(Integer.parseInt(number)));
        }
      }
      return member(object, "text").isEmpty() ? null : fields;
    } catch (JsonParseException | NumberFormatException unreadable) {
      return null;
    }
  }

  private static String member(JsonObject object, String name) {
    JsonElement value = object.get(name);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
