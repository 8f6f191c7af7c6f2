package dev.clex.classroom.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.classroom.grading.running.Execution;
import dev.clex.classroom.grading.running.Execution.Ending;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.layout.Layout;
import dev.clex.token.Category;
import java.util.List;
import java.util.function.Function;

/** Lexers that run in this JVM, made from clex's own with a changed language or input. */
final class Students {
  /** SysY without its names and codes, which a language file would make compulsory. */
  static final String SYSY = Language.builtIn("sysy").text().replaceAll(" +\\w+_CONST +\\d+", "");

  private Students() {}

  static Options options(String language) {
    return Options.DEFAULT.withLanguage(Language.of("course", language));
  }

  static Suite suite(Options options, String... topics) throws GradingException {
    return new Suite(TestedLanguage.of(options), TopicChoice.of(List.of(topics)), List.of());
  }

  static Grade grade(Suite suite, Function<String, Execution> lexer) throws GradingException {
    return new Grader(suite, input -> lexer.apply(new String(input, UTF_8)), null)
        .grade("lexer", () -> {});
  }

  static Execution printing(String listing) {
    return new Execution(Ending.EXITED, 0, listing, "");
  }

  /** Lists tokens as {@code 1 <keyword,int>}, and each malformed one as an error. */
  static String listing(String text, Options options) {
    StringBuilder out = new StringBuilder();
    for (Token token : Lexer.of(text, options.withComments(true))) {
      if (Layout.isMalformed(token.kind())) {
        out.append("Error at line " + token.start().line() + "\n");
      } else if (token.category() != Category.COMMENT) {
        out.append(token.start().line() + " <" + token.category() + "," + token.text() + ">\n");
      }
    }
    return out.toString();
  }
}
