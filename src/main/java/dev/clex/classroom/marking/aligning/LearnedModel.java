package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.IntColumn;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The costs for a listing with labels of its own. {@link #fit} aligns, learns {@link Habits} from
 * the path, and aligns again. A record's cost leaves its own last pairing out of the counts, so
 * that a wrong guess cannot vouch for itself.
 */
public final class LearnedModel implements CostModel {
  private static final int ROUNDS = 4;

  /** A longer listing has taught enough after one round. */
  private static final int LONG = 20_000;

  private static final Pattern BLANK = Pattern.compile("['\"]?(?:\\\\[nt]|[ \\t])*+['\"]?");
  private static final Pattern MARKS = Pattern.compile("\\p{Punct}{1,3}");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\w<>.-]*[\\w\\p{IsHan}][>.:]?");
  private static final Pattern QUOTED_LABEL = Pattern.compile("(['\"])(.+)\\1");
  private static final Pattern ONE_TOKEN = Pattern.compile("[^ \\t]*+|[\"'].*");

  /** What the model makes of all records with one content. */
  private final class Reading {
    final Content content;
    final Habits.@Nullable Use use;
    final boolean error;

    /** The keyword or punctuator that the label spells, as {@code WHILE} and {@code ';'} do. */
    final @Nullable String spelled;

    /** Whether its text counts, and whether it may not, since nothing is learnt yet. */
    final boolean hasText;

    final boolean mayLackText;
    final String text;
    final int notAToken;

    Reading(Content content) {
      String label = QUOTED_LABEL.matcher(content.labels().name()).replaceFirst("$2");
      this.content = content;
      this.use = habits.of(content.labels());
      this.error = content.labels().nameError();

      this.spelled = MARKS.matcher(label).matches() ? label : tokens.spelledBy(label);
      this.hasText =
          !content.text().isEmpty()
              && !(use != null && use.placeholder && Habits.mayBePlaceholder(content.text()));
      this.mayLackText =
          !hasText || (habits.equals(Habits.NONE) && Habits.mayBePlaceholder(content.text()));
      String learnt =
          use != null && use.sorts.most() > 1 && use.sorts.keys().size() == 1
              ? tokens.spelledBy(use.sorts.leader())
              : null;
      this.text =
          hasText ? content.text() : spelled != null ? spelled : Objects.toString(learnt, "");
      this.notAToken = costAsNoToken(this);
    }

    boolean hasTokenLabel() {
      return content.labels().equals(Labels.NONE)
          ? tokens.uses(content.key()) > 0
          : use != null && use.isOfTokens();
    }
  }

  private final SourceTokens tokens;
  private final Habits habits;
  private final Reading[] readings;

  /** For each record, how far back its label was last used, or 0. Only the first round needs it. */
  private final IntColumn repeats = new IntColumn();

  // The matches from which the habits were learnt: each partner's index + 1.
  private final IntColumn tokenOf = new IntColumn();
  private final IntColumn recordOf = new IntColumn();

  private LearnedModel(SourceTokens tokens, ParsedListing listing, Habits habits) {
    this.tokens = tokens;
    this.habits = habits;
    this.readings = new Reading[listing.size()];
    IdentityHashMap<Content, Reading> distinct = new IdentityHashMap<>();
    Map<Labels, Integer> lastUse = new HashMap<>();
    for (int j = 0; j < readings.length; j++) {
      readings[j] = distinct.computeIfAbsent(listing.get(j), Reading::new);
      Integer last =
          readings[j].use == null && readings[j].mayLackText
              ? lastUse.put(listing.get(j).labels(), j)
              : null;
      repeats.set(j, last == null ? 0 : j - last);
    }
  }

  /** Aligns a listing, and learns its habits on the way. */
  public static Alignment fit(SourceTokens tokens, ParsedListing listing) {
    Alignment alignment = align(tokens, listing, Habits.NONE);
    for (int round = 1; round < (listing.size() > LONG ? 2 : ROUNDS); round++) {
      List<Edit> before = alignment.edits();
      Habits habits = new Habits(List.of(alignment));
      alignment = null; // A long listing has no room for two models.
      LearnedModel model = new LearnedModel(tokens, listing, habits);
      new Alignment(tokens, listing, model, before)
          .forEachMatch(
              (i, j) -> {
                if (!model.readings[j].hasText) {
                  model.tokenOf.set(j, i + 1);
                  model.recordOf.set(i, j + 1);
                }
              });
      List<Edit> lastPath = listing.size() > LONG ? List.of() : before;
      alignment = Aligner.align(tokens, listing, model);
      if (alignment.edits().equals(lastPath)) {
        break;
      }
    }
    return alignment;
  }

  /** Aligns a listing under habits that are held fixed. */
  public static Alignment align(SourceTokens tokens, ParsedListing listing, Habits habits) {
    return Aligner.align(tokens, listing, new LearnedModel(tokens, listing, habits));
  }

  @Override
  public int pair(int i, int j) {
    Lexeme token = tokens.get(i);
    Reading record = readings[j];
    if (record.hasText && record.content.hasTextOf(token)) {
      return record.use == null || record.use.isOfTokens() ? 0 : 1;
    } else if (token.isMalformed() && record.error) {
      return 1;
    } else if (!record.mayLackText) {
      return CHANGE;
    } else if (token.text().equalsIgnoreCase(record.spelled) || spellsName(record, token)) {
      return 0;
    } else if (record.error
        || (record.spelled != null
            && !Vocabulary.TYPES.contains(record.spelled)
            && !token.isBlank())) {
      return CHANGE;
    }
    return record.use == null ? byRepeats(i, j) : byHabits(i, j, record.use);
  }

  /** A course's own keyword is a name to clex, and may be listed as PRINT alone. */
  private static boolean spellsName(Reading record, Lexeme token) {
    return !record.hasText
        && token.tokenClass() == TokenClass.NAME
        && token.text().equalsIgnoreCase(record.content.labels().name());
  }

  /**
   * Before a label is learnt, its repeats are the evidence: in step, its last use stood beside a
   * token of the same sort. In "a = b = c" as 1 7 1 7 1, the second 7 fits the second '='.
   */
  private int byRepeats(int i, int j) {
    int back = repeats.get(j);
    int cost =
        back == 0
            ? 2
            : back <= i && Habits.sortOf(tokens.get(i - back)).equals(Habits.sortOf(tokens.get(i)))
                ? 1
                : 4;
    // In a listing that has been learnt, a new label is not that of a known sort.
    return cost
        + (readings[j].hasText ? 1 : 0)
        + (habits.sorts.count(Habits.sortOf(tokens.get(i))) > 0 ? 3 : 0);
  }

  /** A pair is cheap if the label and the sort of token keep to each other elsewhere. */
  private int byHabits(int i, int j, Habits.Use use) {
    Lexeme token = tokens.get(i);
    Content record = readings[j].content;
    String sort = Habits.sortOf(token);
    int own = tokenOf.get(j) - 1;
    int partner = recordOf.get(i) - 1;
    boolean sameLabel = partner >= 0 && readings[partner].content.labels().equals(record.labels());
    int ofRecord = own >= 0 && own != i && Habits.sortOf(tokens.get(own)).equals(sort) ? 1 : 0;
    int together = use.sorts.count(sort) - ofRecord - (sameLabel ? 1 : 0);
    int otherSorts =
        use.sorts.total() - use.sorts.count(sort) - (own >= 0 && own != i ? 1 - ofRecord : 0);
    int otherLabels =
        habits.sorts.count(sort) - use.sorts.count(sort) - (partner >= 0 && !sameLabel ? 1 : 0);
    boolean lostText =
        !use.placeholder && use.withText.contains(token.tokenClass()) && !token.isBlank();
    boolean odd =
        record.bare()
            ? habits.bare.count(Move.MATCH) <= (own >= 0 ? 1 : 0)
            : !Labels.isTidy(record.labels().name());
    boolean parsersLine = use.records > 1 ? !use.isOfTokens() && (record.bare() || odd) : odd;
    if (lostText || (parsersLine && !token.isBlank())) {
      return CHANGE;
    }
    return (together > 0 ? 0 : 1)
        + (otherSorts <= together ? 0 : use.sorts.keys().size() > 3 ? 1 : 3)
        + (otherLabels <= together ? 0 : 3);
  }

  @Override
  public int notAToken(int j) {
    return readings[j].notAToken;
  }

  /** An error's report is passed over here, and judged later. */
  private int costAsNoToken(Reading record) {
    Content content = record.content;
    boolean inSource = record.hasText && tokens.uses(content.key()) > 0;
    if (!record.error && tokens.isComment(content.labels(), content.text())) {
      return 1;
    } else if (record.error || habits.equals(Habits.NONE)) {
      return content.bare() && record.spelled == null
          ? 2
          : inSource && !record.error ? DOUBTFUL : 3;
    } else if (record.hasTokenLabel() || (record.spelled != null && !record.hasText)) {
      return NEVER;
    }
    String text = record.hasText ? content.text() : "";
    return looksLikeNoToken(content.labels(), text)
        ? 1
        : costUnderStrangeLabel(record, text, inSource);
  }

  /** Knows white space, the end of the file, and prose, such as "Done in 3 ms." or "-----". */
  private static boolean looksLikeNoToken(Labels labels, String text) {
    String label = labels.toString();
    return (!text.isEmpty() && BLANK.matcher(text).matches())
        || Vocabulary.namesSpace(label)
        || Vocabulary.namesEnd(label)
        || !Labels.isTidy(label.isEmpty() && !MARKS.matcher(text).matches() ? text : labels.name())
        || !ONE_TOKEN.matcher(text).matches();
  }

  /**
   * A record whose label no token has is a parser's line if it recurs, as {@code <Exp>} or "reduce
   * term" does. It is an extra token if it stands once, as {@code (DOT, )}, or has a code or a
   * mark.
   */
  private int costUnderStrangeLabel(Reading record, String text, boolean inSource) {
    Labels labels = record.content.labels();
    boolean recurs = record.use != null && record.use.records > 1 && !labels.equals(Labels.NONE);
    if (record.content.bare()) {
      boolean common = recurs || habits.bare.count(Move.NOT_A_TOKEN) > 2;
      return habits.bare.count(Move.MATCH) == 0 ? 1 : common ? DOUBTFUL : NEVER;
    } else if (text.isEmpty()) {
      return recurs ? DOUBTFUL : NEVER;
    } else if (!WORD.matcher(text).matches() || !labels.code().isEmpty()) {
      return NEVER;
    }
    return recurs ? 1 : inSource || Lexeme.isDecimal(text) ? NEVER : DOUBTFUL;
  }

  @Override
  public String text(int j) {
    return readings[j].text;
  }

  /** A label that was only seen beside the whole may be a piece, unless it matched that often. */
  @Override
  public boolean mayBePiece(int j, String piece, String whole) {
    Reading record = readings[j];
    Habits.Use use = record.use;
    if (record.hasText
        || record.spelled != null
        || record.notAToken == 1
        || habits.equals(Habits.NONE)) {
      return false;
    }
    return use == null
        || use.sorts.count(piece) > 0
        || (use.sorts.total() == use.sorts.count(whole)
            && (use.paired < use.records || use.records == 1));
  }

  @Override
  public boolean hasTokenLabel(int j) {
    return readings[j].hasTokenLabel();
  }

  @Override
  public Counting counting() {
    return habits.counting;
  }
}
