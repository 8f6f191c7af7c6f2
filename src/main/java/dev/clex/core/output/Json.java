package dev.clex.core.output;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A JSON object under construction. The library takes no JSON dependency for this, and the usual
 * writers let C1 controls and direction marks through to the terminal.
 */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Makes an object with a map's entries as its members. */
  public static Json of(Map<String, ?> members) {
    Json object = new Json();
    object.members.putAll(members);
    return object;
  }

  /** Adds a member: a number, boolean, {@code Json} or iterable; anything else as a string. */
  public Json with(String name, Object value) {
    members.put(name, value);
    return this;
  }

  /** Returns the object on one line. */
  @Override
  public String toString() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    for (Map.Entry<String, Object> member : members.entrySet()) {
      object.add(value(member.getKey()) + ":" + value(member.getValue()));
    }
    return object.toString();
  }

  /** Returns anything that can be a member, on one line. */
  public static String value(Object value) {
    if (value instanceof Iterable<?> items) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (Object item : items) {
        array.add(value(item));
      }
      return array.toString();
    }
    boolean bare = value instanceof Json || value instanceof Number || value instanceof Boolean;
    return bare ? value.toString() : '"' + escape(value.toString()) + '"';
  }

  /** Returns the object without its closing brace, so that a long last member can be streamed. */
  public String opened() {
    String whole = toString();
    return whole.substring(0, whole.length() - 1);
  }

  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("\"\\nrt".charAt(simple));
      } else if (Printable.isUnsafe(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
