package dev.clex.cli;

import dev.clex.cli.run.UsageException;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.core.output.Printable;
import java.util.List;
import java.util.Objects;

/** Reads an option that takes a layout's name or a template. */
final class LayoutOption {
  /** The most characters of a template that are shown on each side of a mistake. */
  private static final int CONTEXT = 60;

  private LayoutOption() {}

  static Layout of(ParsedCommandLine call, Flag flag) {
    String value = Objects.requireNonNull(call.value(flag));
    Layout named = Layout.named(value);
    if (named != null) {
      return named;
    } else if (value.indexOf('{') < 0 && value.indexOf('}') < 0) {
      throw call.usageError(
          "%s cannot be '%s'; it takes %s, or a template such as '{name} {text}'"
              .formatted(flag.name, value, flag.choicesInWords()));
    }
    try {
      return Layout.of(Template.forToken(value), null, List.of());
    } catch (TemplateException mistake) {
      throw new UsageException(flag.name + ": " + mistake.getMessage(), excerpt(value, mistake));
    }
  }

  private static String excerpt(String template, TemplateException mistake) {
    int at = mistake.offset();
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(template.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + Printable.of(template.substring(from, at));
    String after = Printable.of(template.substring(at, to)) + (to < template.length() ? "..." : "");
    return "    %s%s\n    %s^\n    = help: %s\n"
        .formatted(before, after, " ".repeat(Printable.width(before)), mistake.suggestion());
  }
}
