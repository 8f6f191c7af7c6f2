package dev.clex.core.encoding;

import dev.clex.core.encoding.guess.Passage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file's passages, for a file that an encoder would not give back: it is mixed, or
 * has one of the second codes that Big5 and Shift-JIS have for some characters. A passage is what
 * {@link Passage} takes for one, but as text.
 *
 * <p>A passage of the edited text that the file had gets its old bytes. Any other gets the encoding
 * of those that are gone and have most of its characters, since it was most likely made of them.
 */
final class OriginalBytes {
  private static final Pattern PASSAGE = Pattern.compile("[^\\x00-\\x7F][^\"'/\\r\\n]*");

  private final Charset charset;
  private final String edited;

  /** For each passage's text, how it was stored, each time that it stood in the file. */
  private final Map<String, List<Spelling>> known = new HashMap<>();

  /** The characters of the passages that are gone, by their encoding. The file's own is first. */
  private final Map<Charset, BitSet> gone = new LinkedHashMap<>();

  /** The characters in {@link #gone} whose passage an encoder would write otherwise. */
  private final BitSet endangered = new BitSet();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Spelling(byte[] bytes, Charset charset) {}

  OriginalBytes(String text, ByteCursor cursor, Charset charset, String edited) {
    this.charset = charset;
    this.edited = edited;
    gone.put(charset, new BitSet());
    Map<String, Integer> left = new HashMap<>();
    passages().forEach(words -> left.merge(words, 1, Integer::sum));
    for (Matcher passage = PASSAGE.matcher(text); passage.find(); ) {
      Encoder stored = new Encoder(new byte[0]);
      cursor.goTo(passage.start(), null);
      cursor.goTo(passage.end(), stored);
      Spelling spelling = new Spelling(stored.finish(new byte[0]), cursor.charset());
      known.computeIfAbsent(passage.group(), first -> new ArrayList<>()).add(spelling);
      if (left.merge(passage.group(), -1, Integer::sum) < 0) {
        noteGone(passage.group(), spelling);
      }
    }
  }

  private void noteGone(String words, Spelling old) {
    BitSet characters = gone.computeIfAbsent(old.charset, first -> new BitSet());
    words.codePoints().filter(c -> c >= 0x80).forEach(characters::set);
    if (!Arrays.equals(old.bytes, encoded(words, old.charset))) {
      words.codePoints().filter(c -> c >= 0x80).forEach(endangered::set);
    }
  }

  void encode(Encoder out) throws IOException {
    Map<String, Integer> seen = new HashMap<>();
    int done = 0;
    for (Matcher passage = PASSAGE.matcher(edited); passage.find(); ) {
      Spelling spelling = spell(passage.group(), seen.merge(passage.group(), 1, Integer::sum));
      if (spelling != null) {
        out.encode(edited, done, passage.start(), charset, true);
        out.copy(spelling.bytes, 0, spelling.bytes.length, spelling.charset);
        done = passage.end();
      }
    }
    out.encode(edited, done, edited.length(), charset, true);
  }

  /** Tells whether a changed passage holds a character that may get other bytes than it had. */
  boolean areLost() {
    return passages()
        .filter(words -> !known.containsKey(words))
        .anyMatch(
            words ->
                words.codePoints().anyMatch(endangered::get)
                    || (!likeliest(words).equals(charset) && spell(words, 1) == null));
  }

  /** Spells a passage's first or later occurrence; null if its encoding cannot hold it. */
  private @Nullable Spelling spell(String words, int occurrence) {
    List<Spelling> all = known.get(words);
    if (all != null) {
      return all.get(Math.min(occurrence, all.size()) - 1);
    }
    Charset as = likeliest(words);
    byte[] bytes = encoded(words, as);
    return bytes == null ? null : new Spelling(bytes, as);
  }

  private Charset likeliest(String words) {
    return Collections.max(
            gone.entrySet(),
            Comparator.comparingLong(old -> words.codePoints().filter(old.getValue()::get).count()))
        .getKey();
  }

  private Stream<String> passages() {
    return PASSAGE.matcher(edited).results().map(passage -> passage.group());
  }

  private static byte @Nullable [] encoded(String words, Charset as) {
    try {
      Encoder out = new Encoder(new byte[0]);
      out.encode(words, 0, words.length(), as, true);
      return out.finish(new byte[0]);
    } catch (IOException unwritable) {
      return null;
    }
  }
}
