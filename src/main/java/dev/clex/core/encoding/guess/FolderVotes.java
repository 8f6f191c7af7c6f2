package dev.clex.core.encoding.guess;

import java.util.EnumSet;
import java.util.Set;

/** What the files of one folder that are sure of their encoding say about the others. */
public final class FolderVotes {
  private final int[] support = new int[CodePage.values().length];
  private final Set<CodePage> named = EnumSet.noneOf(CodePage.class);
  private int voters;

  /**
   * Counts a file, if it is sure. It supports every encoding that gives it the same text: a Turkish
   * file with no letter but ü is no evidence against windows-1254.
   */
  public void add(EncodingChooser file) {
    if (file.isSure()) {
      voters++;
      named.add(file.best().page());
      for (CodePage page : file.pagesAlike()) {
        support[page.ordinal()]++;
      }
    }
  }

  /** Returns how many files have been counted. */
  public int voters() {
    return voters;
  }

  /** Returns an encoding's support as a part of the leader's; 0 unless some file put it first. */
  double share(CodePage page) {
    int most = 1;
    for (CodePage rival : named) {
      most = Math.max(most, support[rival.ordinal()]);
    }
    return named.contains(page) ? (double) support[page.ordinal()] / most : 0;
  }
}
