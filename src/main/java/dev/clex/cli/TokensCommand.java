package dev.clex.cli;

import dev.clex.cli.run.Run;
import dev.clex.cli.run.Worker;
import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.Listing;
import dev.clex.core.layout.OutputTarget;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.Printable;
import java.util.Objects;

/** {@code clex tokens}: each token, each fault, then the summary. */
final class TokensCommand extends FileCommand {
  private final Layout layout;
  private final OutputTarget target;
  private final boolean titlesFiles;
  private final Counts total = new Counts();

  /** Needs no lock: only the steps of {@link Worker#inOrder} use it. */
  private boolean headerWritten;

  TokensCommand(ParsedCommandLine call, Run run) {
    super(call, run);
    this.layout =
        call.has(Flag.LISTING_FORMAT)
            ? LayoutOption.of(call, Flag.LISTING_FORMAT)
            : call.language == null ? Layout.TEXT : LanguageLayout.of(call.lexicon());
    this.target = call.outputTarget(run.out());
    this.titlesFiles = !layout.namesFiles() && inputs.areSeveral();
  }

  @Override
  public void scan(FileScan file, Worker out) {
    if (run.out().isClosed()) {
      super.scan(file, out);
      return;
    }
    if (layout.hasHeader()) {
      out.inOrder(
          new Runnable() {
            @Override
            public void run() {
              writeHeaderOnce();
            }
          },
          0);
    }
    // A section of .clexrc may give this file another language, with a layout of its own.
    Lexicon lexicon = file.settings().lexicon();
    boolean usual = call.has(Flag.LISTING_FORMAT) || Objects.equals(lexicon, call.lexicon());
    Layout own = usual ? layout : LanguageLayout.of(lexicon);
    Listing listing = own.listing(file, out.add(titlesFiles ? title(file.name()) : ""), target);
    listing.writeTokens();
    out.reportFaults(file, true);
    listing.writeSummary();
    out.add(titlesFiles ? "\n" : "");
    if (titlesFiles && own == Layout.TEXT) {
      Counts counts = listing.counts();
      synchronized (total) {
        total.add(counts);
      }
    }
  }

  /** The header waits for the first file that can be read, so a failed run writes nothing. */
  private void writeHeaderOnce() {
    if (!headerWritten) {
      headerWritten = true;
      layout.writeHeader(run.out(), target);
    }
  }

  @Override
  public void end() {
    writeHeaderOnce();
    if (total.files() > 1) {
      run.out().add(title("total") + total);
    }
  }

  private String title(String name) {
    boolean colour = layout == Layout.TEXT && target.colour();
    return AnsiStyle.BOLD.apply("==> " + Printable.of(name) + " <==", colour) + "\n";
  }
}
