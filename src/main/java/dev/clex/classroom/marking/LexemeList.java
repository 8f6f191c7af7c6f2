package dev.clex.classroom.marking;

import dev.clex.token.Kind;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A source's tokens in about 16 bytes each. An end is kept as its distance from the expected one.
 */
final class LexemeList extends AbstractList<Lexeme> implements RandomAccess {
  private static final Lexeme.Standing[] STANDINGS = Lexeme.Standing.values();
  private static final Lexeme.Traits NOTHING =
      new Lexeme.Traits(Kind.IDENTIFIER, Family.NAME, "", "", "", Labels.NONE);

  private final Shelf shelf = new Shelf(1, 7);
  private int size;

  @Override
  public boolean add(Lexeme lexeme) {
    int length = lexeme.text().length();
    shelf.putThing(size, 0, lexeme.traits());
    shelf.putNumber(size, 0, lexeme.start());
    shelf.putNumber(size, 1, lexeme.end() - lexeme.start() - length);
    shelf.putNumber(size, 2, lexeme.line());
    shelf.putNumber(size, 3, lexeme.column());
    shelf.putNumber(size, 4, lexeme.endLine() - lexeme.line());
    shelf.putNumber(size, 5, lexeme.endColumn() - lexeme.column() - length);
    shelf.putNumber(size++, 6, lexeme.part().ordinal());
    return true;
  }

  @Override
  public Lexeme get(int row) {
    Lexeme.Traits traits =
        shelf.thing(Objects.checkIndex(row, size), 0, Lexeme.Traits.class, NOTHING);
    int length = traits.text().length();
    int start = shelf.number(row, 0);
    int line = shelf.number(row, 2);
    int column = shelf.number(row, 3);
    return new Lexeme(
        traits,
        start,
        start + length + shelf.number(row, 1),
        line,
        column,
        line + shelf.number(row, 4),
        column + length + shelf.number(row, 5),
        STANDINGS[shelf.number(row, 6)]);
  }

  @Override
  public int size() {
    return size;
  }
}
