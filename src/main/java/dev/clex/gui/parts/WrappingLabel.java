package dev.clex.gui.parts;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.core.output.Printable;
import dev.clex.fault.Severity;
import dev.clex.gui.look.Theme;
import java.awt.Dimension;
import java.util.List;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** A few sentences that wrap, and take no room when there are none. */
@SuppressWarnings("serial") // Never serialised.
public final class WrappingLabel extends JTextArea {
  private static final int MOST_LINES = 4;

  private @Nullable Severity severity;
  private Theme theme = Theme.LIGHT;

  public WrappingLabel(String name) {
    setName(name);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    setBorder(new ScaledEmptyBorder(2, 8, 3, 8));
    setVisible(false);
  }

  /** Shows lines in the colour of a severity, or with null in the quieter colour. */
  public void say(List<String> lines, @Nullable Severity severity) {
    this.severity = severity;
    setText(lines.stream().map(Printable::of).collect(joining("\n")));
    setVisible(!lines.isEmpty());
    restyle(theme);
  }

  public void restyle(Theme theme) {
    this.theme = theme;
    setForeground(severity == null ? theme.muted() : theme.of(severity));
  }

  @Override
  public Dimension getPreferredSize() {
    int most = MOST_LINES * getRowHeight() + getInsets().top + getInsets().bottom;
    return new Dimension(0, Math.min(most, super.getPreferredSize().height));
  }
}
