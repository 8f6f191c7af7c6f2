package dev.clex.core.encoding.guess;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.guess.WordSample.Reading;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the encoding of text that keeps ASCII as it is, and is not UTF-8.
 *
 * <p>Each candidate is scored by the log-likelihood of the characters it yields. Those near the
 * best stay open, and only among them do the folder and the system have a say.
 */
public final class EncodingChooser {
  /** A candidate that is this far behind the best is out. */
  private static final double MARGIN = 8;

  private static final double NATIVE_BONUS = 4;

  /**
   * ASCII and an input method's punctuation, as in {@code int a，b;}. Two bytes are too few for a
   * clear lead, but no other encoding has a text that gives only such marks by chance.
   */
  private static final Pattern ONLY_WIDE_MARKS =
      Pattern.compile("[\\p{ASCII}\\u3000。《》【】！-／：-＠［-｀｛-～]*");

  /**
   * The outcome.
   *
   * @param doubtful whether another text is nearly as likely
   * @param surelyUtf8 whether all open readings differ only in the bytes that are no UTF-8
   */
  public record Choice(CodePage page, boolean mixed, boolean doubtful, boolean surelyUtf8) {}

  private final List<Reading> open = new ArrayList<>();
  private final Reading best;

  /** Weighs a file by its own bytes, in linear time and constant memory. */
  public EncodingChooser(InputBytes file) {
    WordSample sample = new WordSample(file);
    boolean classicMac = endsLinesInCr(file);
    List<Reading> all = new ArrayList<>();
    for (CodePage page : CodePage.values()) {
      if ((page != CodePage.MAC_ROMAN || classicMac) && page.isSupported()) {
        all.add(sample.in(page));
      }
    }
    best = Collections.max(all, Comparator.comparingDouble(Reading::score));
    for (Reading reading : all) {
      if (reading.score() > best.score() - MARGIN || isAlike(reading, best)) {
        open.add(reading);
      }
    }
  }

  private static boolean endsLinesInCr(InputBytes file) {
    int lead = 0;
    for (int i = 0; i < file.length(); i++) {
      byte b = file.bytes()[i];
      lead += b == '\r' ? 1 : b == '\n' ? -2 : 0;
    }
    return lead > 0;
  }

  /** Tells whether only one encoding is open, so that no other evidence can matter. */
  public boolean isSettled() {
    return open.size() == 1;
  }

  /** Tells whether all open encodings give the same text. */
  boolean isSure() {
    return pagesAlike().size() == open.size();
  }

  Reading best() {
    return best;
  }

  /** Returns the encodings that give the same text as the best. */
  List<CodePage> pagesAlike() {
    List<CodePage> pages = new ArrayList<>();
    for (Reading reading : open) {
      if (isAlike(reading, best)) {
        pages.add(reading.page());
      }
    }
    return pages;
  }

  /**
   * Chooses among the open encodings. The folder's favourite beats any that has no support there.
   * It ends the doubt only if the file itself leans to the same text.
   */
  public Choice choose(FolderVotes folder, @Nullable Charset system) {
    Reading chosen = best;
    double most = Double.NEGATIVE_INFINITY;
    for (Reading reading : open) {
      double share = folder.share(reading.page());
      double score = reading.score() + (MARGIN + NATIVE_BONUS) * share;
      // That a system's own encoding is UTF-8 says nothing of a file that is not.
      boolean isNative =
          system != null && reading.page() != CodePage.UTF_8 && reading.page().isNamed(system);
      score += isNative ? NATIVE_BONUS : 0;
      // Half a character is no passage in another encoding, whichever the system and folder have.
      if (score > most && !(best.page() == CodePage.UTF_8 && reading.mixed())) {
        chosen = reading;
        most = score;
      }
    }
    boolean confirmed = isAlike(chosen, best) && folder.share(chosen.page()) > 0;
    boolean surelyUtf8 = true;
    for (Reading rival : open) {
      surelyUtf8 &= rival.hasUtf8();
      confirmed &= isAlike(rival, chosen) || folder.share(rival.page()) == 0;
    }
    confirmed |= isAlike(chosen, best) && ONLY_WIDE_MARKS.matcher(chosen.text()).matches();
    return new Choice(chosen.page(), chosen.mixed(), !isSure() && !confirmed, surelyUtf8);
  }

  /**
   * Returns true unless the bytes speak against an encoding. One that is no candidate, such as
   * Thai, cannot be weighed, and is ruled out only by passages of UTF-8.
   */
  public boolean admits(Charset stated) {
    if (Arrays.stream(CodePage.values()).noneMatch(page -> page.isNamed(stated))) {
      return !best.hasUtf8();
    }
    return open.stream()
        .anyMatch(reading -> (reading.mixed() ? CodePage.UTF_8 : reading.page()).isNamed(stated));
  }

  private static boolean isAlike(Reading a, Reading b) {
    return a.text().equals(b.text());
  }

  /** Returns the encoding in which this system's programs write text, if the JVM knows it. */
  public static @Nullable Charset nativeCharset() {
    try {
      return Charset.forName(System.getProperty("native.encoding"));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
