package dev.clex.core.count;

import dev.clex.core.bytes.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each name of some files once, in order of first use, with its count and its first or every use.
 * Names and uses are numbered from 0, and there is no object for either.
 */
public final class NameTable {
  /** After a name's last use. */
  public static final int NO_USE = -1;

  /** Differs from run to run, so that no file can be written to make its names collide. */
  private static final long MULTIPLIER = (System.nanoTime() * 0x9E3779B97F4A7C15L) | 1;

  // The fields of a name's record. Its spelling follows, eight bytes a word, filled with zeros.
  private static final int COUNT = 0;
  private static final int FIRST_AND_LAST = 1;
  private static final int LENGTH = 2;
  private static final int SPELLING = 3;

  // The fields of a use.
  private static final int FILE = 0;
  private static final int LINE = 1;
  private static final int COLUMN = 2;
  private static final int NEXT = 3;
  private static final int USE_SIZE = 4;

  private final boolean everyUse;
  private final List<String> files = new ArrayList<>();

  /** Open addressing: a hash above the index of its record plus one, or 0. */
  private long[] slots;

  private long[] records;
  private int recordsEnd;
  private int[] recordOf;
  private int size;
  private int[] uses;
  private int usesEnd;

  /** Makes an empty table, with room for about so many names. */
  public NameTable(boolean everyUse, int expected) {
    int room = Integer.highestOneBit(Math.max(8, expected));
    this.everyUse = everyUse;
    this.slots = new long[4 * room];
    this.records = new long[6 * room];
    this.recordOf = new int[room];
    this.uses = new int[USE_SIZE * room];
  }

  /** Says that the uses from now on stand in this file. */
  void beginFile(String name) {
    files.add(name);
  }

  /**
   * Counts a name, which must have seven more bytes after it in its array.
   *
   * @return the record for {@link #addUse}, or -1 if the place of this use is not kept
   */
  int count(byte[] text, int start, int length) {
    int words = (length + 7) >>> 3;
    long[] spelled = roomForRecord(words);
    int at = recordsEnd + SPELLING;
    for (int i = 0; i < words; i++) {
      spelled[at + i] = Bytes.word(text, start + 8 * i);
    }
    spelled[at + words - 1] &= -1L >>> (-length << 3);
    int record = enter(length, words);
    return spelled[record + COUNT]++ == 0 || everyUse ? record : -1;
  }

  /** Notes where in the current file a name stands. */
  void addUse(int record, int line, int column) {
    if (usesEnd == uses.length) {
      uses = Arrays.copyOf(uses, 2 * usesEnd);
    }
    int use = usesEnd;
    usesEnd += USE_SIZE;
    uses[use + FILE] = files.size() - 1;
    uses[use + LINE] = line;
    uses[use + COLUMN] = column;
    uses[use + NEXT] = NO_USE;
    long ends = records[record + FIRST_AND_LAST];
    if (ends >= 0) {
      uses[(int) ends + NEXT] = use;
    }
    records[record + FIRST_AND_LAST] = (ends < 0 ? (long) use : ends >>> 32) << 32 | use;
  }

  /** Adds the table of one further file. */
  public void add(NameTable file) {
    int usesBefore = usesEnd;
    beginFile(file.files.get(0));
    for (int name = 0; name < file.size; name++) {
      int theirs = file.recordOf[name];
      int length = (int) file.records[theirs + LENGTH];
      int words = (length + 7) >>> 3;
      System.arraycopy(
          file.records, theirs + SPELLING, roomForRecord(words), recordsEnd + SPELLING, words);
      int record = enter(length, words);
      if (records[record + COUNT] == 0 || everyUse) {
        for (int use = file.firstUse(name); use != NO_USE; use = file.nextUse(use)) {
          addUse(record, file.line(use), file.column(use));
        }
      }
      records[record + COUNT] += file.records[theirs + COUNT];
    }
    if (usesEnd == usesBefore) {
      files.remove(files.size() - 1);
    }
  }

  private long[] roomForRecord(int words) {
    if (recordsEnd + SPELLING + words > records.length) {
      records = Arrays.copyOf(records, 2 * recordsEnd + SPELLING + words);
    }
    return records;
  }

  /** Returns the record for the spelling that stands where the next record's would. */
  private int enter(int length, int words) {
    long[] all = records;
    int spelling = recordsEnd + SPELLING;
    long mixed = 0;
    for (int i = 0; i < words; i++) {
      mixed = (mixed ^ all[spelling + i]) * MULTIPLIER;
      mixed ^= mixed >>> 32;
    }
    int hash = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
    int slot = hash & (slots.length - 1);
    for (long found; (found = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
      int record = (int) found - 1;
      if ((int) (found >>> 32) == hash && all[record + LENGTH] == length) {
        int same = 0;
        while (same < words && all[record + SPELLING + same] == all[spelling + same]) {
          same++;
        }
        if (same == words) {
          return record;
        }
      }
    }
    return insert(slot, hash, length, words);
  }

  private int insert(int slot, int hash, int length, int words) {
    int record = recordsEnd;
    recordsEnd += SPELLING + words;
    records[record + COUNT] = 0;
    records[record + FIRST_AND_LAST] = -1;
    records[record + LENGTH] = length;
    slots[slot] = (long) hash << 32 | (record + 1);
    if (size == recordOf.length) {
      recordOf = Arrays.copyOf(recordOf, 2 * size);
    }
    recordOf[size++] = record;
    if (2 * size > slots.length) {
      grow();
    }
    return record;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  /** Returns the number of names. */
  public int size() {
    return size;
  }

  /** Returns about how many bytes of memory the table takes. */
  public long memory() {
    return 8L * (slots.length + records.length) + 4L * (recordOf.length + uses.length);
  }

  /** Returns a name in UTF-8, with universal character names as their characters. */
  public byte[] spelling(int name) {
    int record = recordOf[name];
    byte[] spelling = new byte[(int) records[record + LENGTH]];
    for (int i = 0; i < spelling.length; i++) {
      spelling[i] = (byte) (records[record + SPELLING + (i >>> 3)] >>> (i << 3));
    }
    return spelling;
  }

  /** Returns how often a name stands. */
  public long count(int name) {
    return records[recordOf[name] + COUNT];
  }

  public int firstUse(int name) {
    return (int) (records[recordOf[name] + FIRST_AND_LAST] >>> 32);
  }

  /** Returns the next use of the same name that is kept, or {@link #NO_USE}. */
  public int nextUse(int use) {
    return uses[use + NEXT];
  }

  /** Returns the names of the files in which a kept use stands. */
  public List<String> files() {
    return files;
  }

  /** Returns the index in {@link #files} of a use's file. */
  public int file(int use) {
    return uses[use + FILE];
  }

  public int line(int use) {
    return uses[use + LINE];
  }

  public int column(int use) {
    return uses[use + COLUMN];
  }
}
