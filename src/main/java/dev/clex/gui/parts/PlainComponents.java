package dev.clex.gui.parts;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** Makes components that show text as it is, even if it begins with an HTML tag. */
public final class PlainComponents {
  private PlainComponents() {}

  /** Turns HTML off. It must be called before the component gets its text. */
  public static <T extends JComponent> T text(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Returns a label in the quieter colour. */
  public static JLabel muted(String text) {
    JLabel label = text(new JLabel());
    label.setText(text);
    label.putClientProperty(FlatClientProperties.STYLE, "foreground: $Label.disabledForeground");
    return label;
  }

  /** Breaks long lines at blanks, so that a tooltip fits on a projector. */
  public static String wrapped(String text) {
    return text.replaceAll("(?m)(?=.{81})(.{30,80}) ", "$1\n");
  }

  /** Returns a count with its thousands marked. */
  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count and its noun, such as {@code 1,200 tokens}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
