package dev.clex.cup;

import dev.clex.Token;
import dev.clex.token.Category;
import dev.clex.token.Position;
import dev.clex.token.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java_cup.runtime.ComplexSymbolFactory.Location;

/** Turns a place in the input into the file and line that line markers give it. */
final class LineMarkerMap {
  private record Origin(String file, int line) {}

  private static final Pattern LINE_NUMBER = Pattern.compile("0*[0-9]{1,10}");

  /** The locations of CUP 11a have none. */
  private static final boolean HAS_OFFSETS =
      Stream.of(Location.class.getMethods()).anyMatch(one -> one.getName().equals("getOffset"));

  /** The origin of each line of the input that follows a marker. */
  private final NavigableMap<Integer, Origin> origins = new TreeMap<>();

  private final Origin input;

  LineMarkerMap(String file) {
    input = new Origin(file, 1);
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
    if (operands.isEmpty() || !LINE_NUMBER.matcher(operands.get(0).text()).matches()) {
      return false;
    }
    long line = Long.parseLong(operands.get(0).text());
    if (line > Integer.MAX_VALUE) {
      return false;
    }
    String file = origins.isEmpty() ? input.file() : origins.lastEntry().getValue().file();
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
    Map.Entry<Integer, Origin> marker = origins.floorEntry(position.line());
    Origin origin = marker == null ? input : marker.getValue();
    long line = (long) origin.line() + position.line() - (marker == null ? 1 : marker.getKey());
    int shown = (int) Math.min(line, Integer.MAX_VALUE);
    return HAS_OFFSETS
        ? new Location(origin.file(), shown, position.column(), position.offset())
        : new Location(origin.file(), shown, position.column());
  }
}
