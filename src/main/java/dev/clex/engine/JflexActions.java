package dev.clex.engine;

import dev.clex.literal.Numeral;
import dev.clex.literal.Prefix;
import dev.clex.source.Source;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * The actions of {@code c.flex}. Its rules match the widest C; an action gives back what the
 * dialect lacks, by moving {@link #end}.
 */
abstract class JflexActions implements Scanner {
  final byte[] text;
  final Batch batch;
  final Dialect dialect;
  private final Spellings spellings;
  private final Numeral numeral;
  private final boolean hasEveryNumberRule;

  /** Where the match begins. */
  int start;

  /** Where the match ends, and the next begins. */
  int end;

  /** The scanner pauses once the batch holds this many tokens. */
  int limit;

  JflexActions(Source source, Batch batch) {
    this.text = source.classes();
    this.batch = batch;
    this.dialect = source.dialect();
    this.spellings = Spellings.of(dialect);
    this.numeral = new Numeral(source);
    this.hasEveryNumberRule = dialect.has(Feature.BINARY_NUMBERS);
  }

  final void token(Kind kind) {
    batch.add(kind.ordinal(), start, end);
  }

  /** A keyword of another dialect is an identifier. */
  final void keyword() {
    batch.add(spellings.find(text, start, end), start, end);
  }

  /** Of a punctuator of another dialect, only the first character counts. */
  final void punctuator() {
    int code = spellings.find(text, start, end);
    if (code == Spellings.NONE) {
      end = start + 1;
      code = spellings.find(text, start, end);
    }
    batch.add(code == Spellings.NONE ? Kind.STRAY.ordinal() : code, start, end);
  }

  final void hash() {
    punctuator();
    limit = 0;
  }

  final void number(Kind kind) {
    token(hasEveryNumberRule ? kind : numeral.read(start, end));
  }

  final void otherNumber() {
    token(numeral.read(start, end));
  }

  /** A prefix of another dialect is an identifier before a plain literal. */
  final void literal(Kind kind) {
    Prefix prefix = Prefix.at(text, start);
    if (prefix.existsIn(dialect, text[start + prefix.length()])) {
      token(kind);
    } else {
      end = start + prefix.length();
      token(Kind.IDENTIFIER);
    }
  }

  final void stop() {
    end = start;
    limit = 0;
  }
}
