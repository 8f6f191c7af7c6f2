package dev.clex.cli.files;

import dev.clex.Options;
import java.util.List;

/**
 * The options that hold for one file or folder, from {@code .clexrc} and the command line.
 *
 * @param excluded the patterns of {@code --exclude}, of which the last that matches decides
 * @param extensions those that a walk takes besides .c and .h, each with its dot
 */
public record FileOptions(
    Options options, List<Exclusion> excluded, List<String> extensions, boolean gitignore) {}
