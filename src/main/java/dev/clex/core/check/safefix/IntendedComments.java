package dev.clex.core.check.safefix;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the comments that a text would have if its look-alikes were mended. */
final class IntendedComments {
  /** One form of comment. */
  static final class CommentStyle {
    final String opener;

    /** Empty if the line's end closes it. */
    final String closer;

    /** No closer stands at or after this offset. */
    private int noneFrom = Integer.MAX_VALUE;

    CommentStyle(String opener, String closer) {
      this.opener = opener;
      this.closer = closer;
    }
  }

  final List<CommentStyle> forms = new ArrayList<>();
  private final AsciiView view;
  private final int length;

  IntendedComments(Source source, AsciiView view, @Nullable Lexicon lexicon) {
    this.view = view;
    this.length = source.length();
    for (CommentStyle form : List.of(new CommentStyle("/*", "*/"), new CommentStyle("//", ""))) {
      if (lexicon == null || (lexicon.base() != null && !lexicon.lacks(form.opener))) {
        forms.add(form);
      }
    }
    for (Declaration rule : lexicon == null ? List.<Declaration>of() : lexicon.rules().values()) {
      if (rule.category() == Category.COMMENT) {
        forms.add(new CommentStyle(rule.written().text(), rule.closer()));
      }
    }
  }

  /** Returns the form with the longest opener that seems to stand at an offset, or null. */
  @Nullable CommentStyle openingAt(int at) {
    CommentStyle longest = null;
    for (CommentStyle form : forms) {
      if (view.endOf(form.opener, at) >= 0
          && (longest == null || form.opener.length() > longest.opener.length())) {
        longest = form;
      }
    }
    return longest;
  }

  /** Returns where the closer of a comment that opens at an offset seems to stand, or -1. */
  int closerOf(CommentStyle form, int opening) {
    int from = view.endOf(form.opener, opening);
    if (form.closer.isEmpty()) {
      return view.lineEnd(from);
    }
    for (int at = from; at < Math.min(length, form.noneFrom); at = view.next(at)) {
      if (view.endOf(form.closer, at) >= 0) {
        return at;
      }
    }
    form.noneFrom = Math.min(form.noneFrom, from);
    return -1;
  }
}
