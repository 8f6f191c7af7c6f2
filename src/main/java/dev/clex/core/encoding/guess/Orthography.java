package dev.clex.core.encoding.guess;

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
  /** Icelandic letters are ranked low, since the same bytes are far more often Turkish. */
  ICELANDIC("|||áíó|ðþæöúéý", "áí"),
  /** A list of authors, from all over western Europe. */
  NAMES("|||éöü|äáíóèçñøåãúëïôß", ""),
  POLISH("|łęążó|śćń|ź|", ""),
  CZECH("|íá|éřčěžýš|ůú|ňťďó", ""),
  SLOVAK("|áí|čéúýžťš|ľô|ňďóäĺŕ", ""),
  HUNGARIAN("|áé|óíöő|üúű|", ""),
  CROATIAN("|čš|žć|đ|", ""),
  ROMANIAN("|ă|ţşî|â|", ""),
  TURKISH("ı|üşçğ|öİ||âîû", ""),
  RUSSIAN("оеаинт|срвлкмдп|уяызбьгчй|хжшюцщэф|ъё", "вискоуа"),
  UKRAINIAN("оанивіе|трксдлпму|язбьгчй|хжшюцщєїф|ґ", "вузійоа"),
  BULGARIAN("аеонит|рсвлкдп|зъмяубгч|жйхшцщф|юь", "виесоа"),
  GREEK("αοετ|ινσρηπμκ|υςλίόάέδγή|ωχθύώφβ|ξζψϊΐ", "ηοή"),
  HEBREW("יוהמתל|ראבשנם|קעדחפסכןך|טצגזףץ|", "");

  /** The score of a letter in each rank. */
  private static final double[] RANKS = {-2.5, -3.3, -4.2, -5.3, -7};

  private static final double FOREIGN = -11;
  private static final double WORD = -5;

  /** What a letter loses by standing alone, unless it is a word. */
  static final double NO_WORD = -5;

  private final String letters;

  @SuppressWarnings("ImmutableEnumChecker") // Written only by the constructor.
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

  /** Scores small letters, and then those that stand where a word of one letter could. */
  double score(CharSequence others, CharSequence alone) {
    double score = 0;
    for (int i = 0; i < others.length(); i++) {
      score += letter(others.charAt(i));
    }
    for (int i = 0; i < alone.length(); i++) {
      char c = alone.charAt(i);
      score += words.indexOf(c) >= 0 ? WORD : letter(c) + NO_WORD;
    }
    return score;
  }

  private double letter(char c) {
    int at = letters.indexOf(c);
    return at < 0 ? FOREIGN : RANKS[ranks[at]];
  }
}
