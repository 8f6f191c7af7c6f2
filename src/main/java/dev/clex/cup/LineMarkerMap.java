package dev.clex.cup;

import dev.clex.Token;
import dev.clex.token.Category;
import dev.clex.token.Position;
import dev.clex.token.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java_cup.runtime.ComplexSymbolFactory.Location;

/** Turns a place in the input into the file and line that line markers give it. */
final class LineMarkerMap {
  private record Origin(String file, int line) {}

  /** The locations of CUP 11a have none. */
  private static final boolean HAS_OFFSETS = hasOffsets();

  /** The origin of each line of the input that follows a marker. */
  private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

  private final String input;

  LineMarkerMap(String file) {
    input = file;
  }

  /**
   * Takes note of a directive if it is {@code # 7 "file"} or {@code #line 7 "file"}.
   *
   * @param words the first tokens after the {@code #}
   * @param lastLine the line of the input on which the directive ends
   * @return false if it is a marker but malformed, or written with macros
   */
  boolean follow(List<Token> words, int lastLine) {
    if (words.isEmpty()) {
      return true;
    }
    boolean named = words.get(0).text().equals("line");
    if (!named && !Character.isDigit(words.get(0).text().charAt(0))) {
      return true;
    }
    List<Token> operands = words.subList(named ? 1 : 0, words.size());
    if (operands.isEmpty() || !operands.get(0).text().matches("0*[0-9]{1,10}")) {
      return false;
    }
    long line = Long.parseLong(operands.get(0).text());
    if (line > Integer.MAX_VALUE) {
      return false;
    }
    String file = origins.isEmpty() ? input : origins.lastEntry().getValue().file();
    if (operands.size() > 1) {
      Token name = operands.get(1);
      if (name.category() != Category.STRING
          || !(name.value().orElse(null) instanceof Value.Text text)) {
        return false;
      }
      file = text.value();
    }
    origins.put(lastLine + 1, new Origin(file, (int) line));
    return true;
  }

  Location locate(Position position) {
    Map.Entry<Integer, Origin> marker =
        origins.isEmpty() ? null : origins.floorEntry(position.line());
    if (marker == null) {
      return location(input, position.line(), position);
    }
    long line = (long) marker.getValue().line() + position.line() - marker.getKey();
    return location(marker.getValue().file(), (int) Math.min(line, Integer.MAX_VALUE), position);
  }

  private static Location location(String file, int line, Position position) {
    return HAS_OFFSETS
        ? new Location(file, line, position.column(), position.offset())
        : new Location(file, line, position.column());
  }

  private static boolean hasOffsets() {
    try {
      return Location.class.getMethod("getOffset") != null;
    } catch (NoSuchMethodException version11a) {
      return false;
    }
  }
}
