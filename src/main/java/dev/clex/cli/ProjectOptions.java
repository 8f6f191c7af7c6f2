package dev.clex.cli;

import dev.clex.cli.files.AbsolutePath;
import dev.clex.cli.files.Exclusion;
import dev.clex.cli.files.FileNames;
import dev.clex.cli.files.FileOptions;
import dev.clex.cli.files.Glob;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives each file its options: the lines of {@code .clexrc} that hold for the file, in their order,
 * and then the command line. With no {@code .clexrc} there is only the command line.
 */
final class ProjectOptions implements Function<InputFile, FileOptions> {
  private static final String FILE_NAME = ".clexrc";

  /** The folder of {@code .clexrc}, or else the working folder. */
  final AbsolutePath folder;

  /** The name of {@code .clexrc} from the working folder, or null if none is used. */
  final @Nullable String fileName;

  private final ParsedCommandLine typed;
  private final List<ConfigFile.Line> lines;

  /** By the indexes of the lines in sections that hold. Most trees have only a few such sets. */
  private final Map<BitSet, FileOptions> cache = new HashMap<>();

  private ProjectOptions(ParsedCommandLine typed, String folder, @Nullable InputFile file) {
    this.typed = typed;
    this.folder = AbsolutePath.of(folder);
    this.fileName = file == null ? null : file.name();
    this.lines = file == null ? List.of() : ConfigFile.read(file, folder);
  }

  /** Returns the options of a command line alone. */
  static ProjectOptions of(ParsedCommandLine typed) {
    return new ProjectOptions(typed, "", null);
  }

  /**
   * Reads the nearest {@code .clexrc}, if the command takes one, and the languages that are named.
   *
   * @param start where the search begins: "" for the working folder, or a name that ends in "/"
   */
  static ProjectOptions load(ParsedCommandLine typed, String start, Run run) {
    ProjectOptions project = find(typed, start);
    typed.language = typed.has(Flag.LANGUAGE) ? LanguageOption.read(typed, run) : null;
    for (ConfigFile.Line line : project.lines) {
      if (line.option().has(Flag.LANGUAGE) && !typed.has(Flag.LANGUAGE) && !typed.has(Flag.STD)) {
        try {
          line.option().language =
              LanguageOption.read(typed.withConfig(List.of(line.option()), project), run);
        } catch (UsageException mistake) {
          throw mistake.at(line.place());
        }
      }
    }
    return project;
  }

  private static ProjectOptions find(ParsedCommandLine typed, String start) {
    if (typed.command.flags().contains(Flag.NO_CONFIG) && !typed.has(Flag.NO_CONFIG)) {
      for (int up = 0, depth = AbsolutePath.of(start).depth(); up <= depth; up++) {
        String folder = start + "../".repeat(up);
        if (FileNames.exists(folder + FILE_NAME)) {
          return new ProjectOptions(typed, folder, InputFile.of(folder + FILE_NAME));
        }
      }
    }
    return of(typed);
  }

  /** Returns the call with the lines that hold for all its inputs: for one file, its sections. */
  ParsedCommandLine call() {
    BitSet sections = new BitSet();
    if (!lines.isEmpty() && typed.operands.size() == 1 && !typed.has(Flag.FILES_FROM)) {
      InputFile only = InputFile.of(typed.operands.get(0));
      sections = only.nature() == InputFile.Nature.FILE ? sectionsOf(only) : sections;
    }
    return typed.withConfig(optionsIn(sections), this);
  }

  /** Returns the command line and every line of the file, whichever files they hold for. */
  List<ParsedCommandLine> allLines() {
    List<ParsedCommandLine> all = new ArrayList<>(List.of(typed));
    for (ConfigFile.Line line : lines) {
      all.add(line.option());
    }
    return all;
  }

  @Override
  public synchronized FileOptions apply(InputFile file) {
    BitSet sections = sectionsOf(file);
    FileOptions options = cache.get(sections);
    if (options == null) {
      options = merge(optionsIn(sections));
      cache.put(sections, options);
    }
    return options;
  }

  private BitSet sectionsOf(InputFile file) {
    BitSet sections = new BitSet();
    boolean hasSections = !lines.isEmpty() && lines.get(lines.size() - 1).section() != null;
    if (!hasSections || file.nature() == InputFile.Nature.STANDARD_INPUT) {
      return sections;
    }
    List<String> names = AbsolutePath.of(file.name()).belowThroughLinks(folder);
    for (int i = 0; i < lines.size(); i++) {
      Glob section = lines.get(i).section();
      sections.set(
          i, section != null && section.covers(names, file.nature() == InputFile.Nature.FOLDER));
    }
    return sections;
  }

  private List<ParsedCommandLine> optionsIn(BitSet sections) {
    List<ParsedCommandLine> options = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).section() == null || sections.get(i)) {
        options.add(lines.get(i).option());
      }
    }
    return options;
  }

  private FileOptions merge(List<ParsedCommandLine> options) {
    List<Exclusion> excluded = new ArrayList<>();
    for (ParsedCommandLine option : options) {
      for (String pattern : option.all(Flag.EXCLUDE)) {
        excluded.add(new Exclusion(new Glob(pattern), folder, Exclusion.Origin.FILE));
      }
    }
    for (String pattern : typed.all(Flag.EXCLUDE)) {
      excluded.add(Exclusion.typed(pattern));
    }
    ParsedCommandLine call = typed.withConfig(options, this);
    return new FileOptions(call.options(), excluded, call.extensions(), call.has(Flag.GITIGNORE));
  }
}
