package dev.clex.cli;

import dev.clex.Language;
import dev.clex.cli.files.FileNames;
import dev.clex.cli.files.Glob;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a {@code .clexrc}. This is version 1 of a stored format: later releases must read whatever
 * this one does.
 */
final class ConfigFile {

  /** An option, and then a value in quotes or a bare one; the comment is left out. */
  private static final Pattern OPTION =
      Pattern.compile(
          "([^\\s=]++)(?:(?:=|\\s++(?!#))(?:([\"'])(.*?)\\2|(.*?)))?(?:\\s++#.*)?",
          Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

  private static final int LONGEST_LINE = 4096;

  /**
   * One option.
   *
   * @param place such as {@code ../.clexrc:3}
   * @param section the pattern of the last header, or null before the first
   */
  record Line(String place, @Nullable Glob section, ParsedCommandLine option) {}

  private ConfigFile() {}

  /** Returns the options of a file, or refuses it at the first mistake. */
  static List<Line> read(InputFile file, String folder) {
    String[] texts;
    try {
      if (file.nature() == InputFile.Nature.STREAM) {
        throw new IOException("not a regular file");
      }
      texts = FileNames.decode(file.read(InputStream.nullInputStream())).split("\r\n?|\n", -1);
    } catch (IOException unreadable) {
      throw new UsageException(file.name() + ": " + IoErrors.of(unreadable));
    }
    List<Line> lines = new ArrayList<>();
    Glob section = null;
    for (int i = 0; i < texts.length; i++) {
      String text = texts[i].strip();
      String place = file.name() + ":" + (i + 1);
      try {
        if (text.length() > LONGEST_LINE) {
          throw new UsageException("the line has more than " + LONGEST_LINE + " characters");
        } else if (text.startsWith("[")) {
          section = header(text.replaceFirst("]\\s*#.*", "]"));
        } else if (!text.isEmpty() && !text.startsWith("#")) {
          ParsedCommandLine option = option(text, folder);
          if (section != null && option.flags().contains(Flag.GITIGNORE)) {
            throw new UsageException(
                "--gitignore holds for the whole tree; put it before the sections");
          }
          lines.add(new Line(place, section, option));
        }
      } catch (UsageException mistake) {
        throw mistake.at(place);
      }
    }
    return lines;
  }

  private static Glob header(String text) {
    String glob = text.endsWith("]") ? text.substring(1, text.length() - 1).strip() : "";
    if (glob.isEmpty() || glob.startsWith("!")) {
      throw new UsageException("a section begins with a pattern in brackets, such as [src/**]");
    }
    return new Glob(pattern(glob));
  }

  private static ParsedCommandLine option(String text, String folder) {
    Matcher parts = OPTION.matcher(text);
    if (!text.startsWith("-") || !parts.matches()) {
      throw new UsageException("expected an option such as '--std c11', or a section in brackets");
    }
    String name = parts.group(1);
    String bare = parts.group(4) == null ? null : parts.group(4).strip();
    String value = bare == null ? parts.group(3) : bare;
    Flag flag = Flag.find(Flag.ALL, name);
    if (flag != null && !isAllowed(flag)) {
      throw notAllowed(name);
    } else if (bare != null && (" " + bare).contains(" -")) {
      throw new UsageException("write one option on each line");
    } else if (bare != null && (bare.startsWith("\"") || bare.startsWith("'"))) {
      throw new UsageException("a value that begins with a quote must end with one");
    } else if (value != null && flag == Flag.EXCLUDE) {
      value = pattern(value);
    } else if (value != null && flag == Flag.LANGUAGE) {
      value = languageIn(folder, value);
    }
    String word = value == null ? name : name + "=" + value;
    ParsedCommandLine option = ArgumentParser.parse(List.of("check", word));
    for (Flag given : option.flags()) {
      if (!isAllowed(given)) {
        throw notAllowed(given.name);
      }
    }
    if (option.flags().isEmpty() || !option.operands.isEmpty()) {
      throw new UsageException("unknown option '" + name + "'");
    }
    // The getters refuse a wrong value, also in a section that no file will match.
    option.options();
    option.extensions();
    return option;
  }

  /** A tree from elsewhere may say how its files are chosen, read and judged, and nothing more. */
  private static boolean isAllowed(Flag flag) {
    return Flag.SCANNING.contains(flag)
        || List.of(Flag.EXCLUDE, Flag.GITIGNORE, Flag.EXTENSION).contains(flag);
  }

  private static UsageException notAllowed(String name) {
    return new UsageException(
        name
            + " belongs on the command line; this file may only say how files are chosen, read and judged");
  }

  /**
   * Refuses the patterns that would silently match nothing. The file means the same on every
   * system, so a backslash is git's escape and no separator.
   */
  private static String pattern(String glob) {
    String unescaped = glob.replaceAll("\\\\[^\\p{L}\\w]", "_");
    if (unescaped.contains("\\")) {
      throw new UsageException("write / between folders, also on Windows");
    } else if (unescaped.matches("(!|.*/)?\\.\\.(/.*)?|!?[A-Za-z]:/.*")) {
      throw new UsageException("a pattern counts from this file's folder, and cannot leave it");
    } else if (unescaped.matches("[^{]*\\{[^,]*,.*}.*")) {
      throw new UsageException("a pattern has no {a,b}; write one for each, or *.[ch]");
    }
    return FileNames.shown(glob).replaceFirst("^(!?)\\./", "$1/");
  }

  /** Returns the name of a built-in language, or a regular file's path from the working folder. */
  private static String languageIn(String folder, String name) {
    if (Language.builtInNames().contains(name.toLowerCase(Locale.ROOT))) {
      return name;
    }
    String path = FileNames.isAbsolute(name) ? name : folder + name;
    InputFile.Nature nature = InputFile.of(path).nature();
    if (nature == InputFile.Nature.STREAM || nature == InputFile.Nature.STANDARD_INPUT) {
      throw new UsageException("the language " + name + " is not a regular file");
    }
    return path;
  }
}
