package dev.clex.source;

/**
 * The letters beyond ASCII that a language writes. An encoding is likely if all the letters that it
 * yields belong to one language: Turkish read as windows-1250 gives a Czech, a Croatian and a
 * Romanian letter in one word.
 */
enum Orthography {
  GERMAN("|üä|öß||é", ""),
  FRENCH("é||èàê|çôî|ùâûëïœ", "à"),
  SPANISH("|óáí|éñú||ü", "ó"),
  PORTUGUESE("|ãçá|éíóêõ|úâàô|ü", "éà"),
  ITALIAN("||àèù|òéì|", "è"),
  SWEDISH("ä|öå|||éü", "å"),
  DANISH("|åøæ|||é", "å"),
  ICELANDIC("||ðáí|óþæöúéý|", "áí"),
  POLISH("|łęążó|śćń|ź|", ""),
  CZECH("|íá|éřčěžýš|ůú|ňťďó", ""),
  SLOVAK("|áí|čéúýžťš|ľô|ňďóäĺŕ", ""),
  HUNGARIAN("|áé|óíöő|üúű|", ""),
  CROATIAN("|čš|žć|đ|", ""),
  ROMANIAN("|ă|ţşî|â|", ""),
  TURKISH("ı|üşç|ğöİ||âîû", ""),
  RUSSIAN("оеаинт|срвлкмдп|уяызбьгчй|хжшюцщэф|ъё", "вискоуая"),
  UKRAINIAN("оанивіе|трксдлпму|язбьгчй|хжшюцщєїф|ґ", "вузійоая"),
  BULGARIAN("аеонит|рсвлкдп|зъмяубгч|жйхшцщф|юь", "виесоая"),
  GREEK("αοετ|ινσρηπμκ|υςλίόάέδγή|ωχθύώφβ|ξζψϊΐ", "ηοή"),
  HEBREW("יוה|תלרמאבשנ|קעדחפםסכ|טצגןז|ךףץ", "");

  /** The score of a letter in each rank. */
  private static final double[] RANKS = {-2.5, -3.3, -4.2, -5.3, -7};

  private static final double FOREIGN = -11;
  private static final double WORD = -5;
  private static final double NO_WORD = -11;

  private final String letters;
  private final int[] ranks;
  private final String words;

  /** Takes the letters in five ranks, the most frequent first, and those that are words. */
  Orthography(String ranked, String words) {
    this.letters = ranked;
    this.ranks = new int[ranked.length()];
    this.words = words;
    for (int i = 0, rank = 0; i < ranked.length(); i++) {
      rank += ranked.charAt(i) == '|' ? 1 : 0;
      ranks[i] = rank;
    }
  }

  /** Scores small letters: those that stand in words, and those that stand alone. */
  double score(CharSequence inWords, CharSequence alone) {
    double score = 0;
    for (int i = 0; i < inWords.length(); i++) {
      int at = letters.indexOf(inWords.charAt(i));
      score += at < 0 ? FOREIGN : RANKS[ranks[at]];
    }
    for (int i = 0; i < alone.length(); i++) {
      char c = alone.charAt(i);
      score += words.indexOf(c) >= 0 ? WORD : letters.indexOf(c) >= 0 ? NO_WORD : FOREIGN - 3;
    }
    return score;
  }
}
