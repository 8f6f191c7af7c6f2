package dev.clex.classroom.marking;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A listing's tokens in about 20 bytes each. It grows and shrinks only at its end. */
final class ListedList extends AbstractList<Listed> implements RandomAccess {
  private final Shelf shelf = new Shelf(4, 5);
  private int size;

  @Override
  public boolean add(Listed listed) {
    put(size++, listed);
    return true;
  }

  @Override
  public Listed set(int row, Listed listed) {
    Listed old = get(row);
    put(row, listed);
    return old;
  }

  private void put(int row, Listed listed) {
    shelf.putThing(row, 0, listed.labels());
    shelf.putThing(row, 1, listed.text());
    shelf.putThing(row, 2, listed.key().equals(listed.text()) ? null : listed.key());
    shelf.putThing(row, 3, listed.value().isEmpty() ? null : listed.value());
    shelf.putNumber(row, 0, listed.line() - Listed.ABSENT);
    shelf.putNumber(row, 1, listed.column() - Listed.ABSENT);
    shelf.putNumber(row, 2, listed.endLine() - Listed.ABSENT);
    shelf.putNumber(row, 3, listed.endColumn() - Listed.ABSENT);
    shelf.putNumber(row, 4, listed.number());
  }

  @Override
  public Listed get(int row) {
    String text = shelf.thing(Objects.checkIndex(row, size), 1, String.class, "");
    return new Listed(
        shelf.thing(row, 0, Labels.class, Labels.NONE),
        text,
        shelf.thing(row, 2, String.class, text),
        shelf.thing(row, 3, String.class, ""),
        shelf.number(row, 0) + Listed.ABSENT,
        shelf.number(row, 1) + Listed.ABSENT,
        shelf.number(row, 2) + Listed.ABSENT,
        shelf.number(row, 3) + Listed.ABSENT,
        shelf.number(row, 4),
        List.of());
  }

  @Override
  protected void removeRange(int from, int to) {
    if (to != size) {
      throw new UnsupportedOperationException("only the end can be removed");
    }
    size = from;
  }

  @Override
  public int size() {
    return size;
  }
}
