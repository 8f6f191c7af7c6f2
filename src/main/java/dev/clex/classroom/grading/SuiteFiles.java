package dev.clex.classroom.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Lexer;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.layout.Layout;
import dev.clex.report.Format;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves a suite as pairs of files, such as {@code comments-01.c} and {@code comments-01.out}. */
public final class SuiteFiles {
  private static final String PLAIN = "{line}:{column}\\t{category}\\t{text}";

  private SuiteFiles() {}

  /** Writes the files, unless one would replace another, and returns the number of inputs. */
  public static int write(Suite suite, @Nullable Layout layout, Path folder)
      throws GradingException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    try {
      for (Topic topic : suite.cases.keySet()) {
        int number = 0;
        for (Input input : suite.runs(topic)) {
          String name = String.format(Locale.ROOT, "%s-%02d", topic, ++number);
          files.put(
              folder.resolve(name + suite.language.extension()), input.text().getBytes(UTF_8));
          files.put(folder.resolve(name + ".out"), listing(input.source(), layout).getBytes(UTF_8));
        }
      }
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        if (Files.exists(file.getKey())
            && !Arrays.equals(Files.readAllBytes(file.getKey()), file.getValue())) {
          throw new GradingException(
              "will not overwrite " + file.getKey() + "; name an empty folder");
        }
      }
      Files.createDirectories(folder);
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Files.write(file.getKey(), file.getValue());
      }
    } catch (IOException failure) {
      throw new GradingException("cannot write into " + folder + ": " + IoErrors.of(failure));
    }
    return files.size() / 2;
  }

  private static String listing(Lexer source, @Nullable Layout layout) throws IOException {
    StringBuilder out = new StringBuilder();
    if (layout == null) {
      Optional<TemplateFormat> own = source.options().language().flatMap(TemplateFormat::of);
      own.orElse(TemplateFormat.of(PLAIN)).write(source, out);
    } else if (layout.templates() == null) {
      Format.valueOf(layout.toString().toUpperCase(Locale.ROOT)).write(source, out);
    } else {
      TemplateFormat.of(layout.toString()).write(source, out);
    }
    return out.toString();
  }
}
