package dev.clex.cli;

import java.util.Locale;

/** The values of {@code --format} for reports and pictures. {@link Flag} says who takes which. */
enum OutputFormat {
  TEXT,
  JSON,
  CSV,
  GRADESCOPE,
  DOT,
  SVG,
  PNG;

  boolean isPicture() {
    return this == DOT || this == SVG || this == PNG;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
