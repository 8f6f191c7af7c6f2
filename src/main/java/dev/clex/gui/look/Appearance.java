package dev.clex.gui.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import javax.swing.UIManager;
import javax.swing.text.StyleContext;

/**
 * A theme and a size of text.
 *
 * @param percent the size of all text, where 100 is the desktop's
 */
public record Appearance(Theme theme, int percent) {
  public static final int NORMAL = 100;
  public static final int PROJECTOR = 160;
  public static final int STEP = 20;
  public static final Appearance DEFAULT = new Appearance(Theme.LIGHT, NORMAL);

  private static final List<String> CODE_FONTS = List.of("Consolas", "Menlo", "DejaVu Sans Mono");

  public Appearance {
    percent = Math.max(80, Math.min(240, percent));
  }

  public Appearance with(Theme other) {
    return new Appearance(other, percent);
  }

  public Appearance resized(IntUnaryOperator change) {
    return new Appearance(theme, change.applyAsInt(percent));
  }

  /** Makes this the look of all components made or updated from now on. */
  public void install() {
    // From Java 24 on, loading native code prints a warning.
    System.setProperty(FlatSystemProperties.USE_NATIVE_LIBRARY, "false");
    FlatLaf look = theme == Theme.DARK ? new FlatDarkLaf() : new FlatLightLaf();
    look.setExtraDefaults(
        Map.ofEntries(
            Map.entry("@accentColor", hex(theme.accent())),
            Map.entry("@background", hex(theme.panel())),
            Map.entry("@foreground", hex(theme.text())),
            Map.entry("Label.disabledForeground", hex(theme.muted())),
            Map.entry("Table.background", hex(theme.background())),
            Map.entry("Table.selectionBackground", hex(theme.selection())),
            Map.entry("Table.selectionInactiveBackground", hex(theme.selection())),
            Map.entry("Table.selectionForeground", hex(theme.text())),
            Map.entry("Table.rowHeight", percent < PROJECTOR ? "23" : "20"),
            Map.entry("TabbedPane.tabHeight", percent < PROJECTOR ? "32" : "28"),
            Map.entry("TableHeader.background", hex(theme.background())),
            Map.entry("TableHeader.foreground", hex(theme.muted())),
            Map.entry("TableHeader.separatorColor", hex(theme.background())),
            Map.entry("TableHeader.cellMargins", "2,8,2,4"),
            Map.entry("Button.toolbar.margin", "4,8,4,8"),
            // An arrow key must not open a dialog on its way through a list.
            Map.entry("ComboBox.noActionOnKeyNavigation", "true"),
            Map.entry("Component.arc", "8"),
            Map.entry("TextComponent.arc", "8"),
            Map.entry("ScrollBar.thumbArc", "999"),
            Map.entry("ScrollBar.thumbInsets", "2,2,2,2"),
            Map.entry("ScrollBar.track", hex(theme.background())),
            Map.entry("ScrollBar.width", "12")));
    UIManager.put("defaultFont", null);
    FlatLaf.setup(look);
    if (percent != NORMAL) {
      // FlatLaf scales gaps, rows and icons with this font.
      Font usual = UIManager.getFont("defaultFont");
      UIManager.put(
          "defaultFont", usual.deriveFont((float) Math.round(usual.getSize() * percent / 100f)));
    }
  }

  /**
   * Returns the font for source text, in the installed size. One from {@link StyleContext} falls
   * back on the system's fonts for Chinese and all else it lacks; one from {@code new Font} does
   * not.
   */
  public static Font codeFont(int larger) {
    String family =
        CODE_FONTS.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.MONOSPACED);
    int size = UIManager.getFont("Label.font").getSize() + UIScale.scale(larger);
    return StyleContext.getDefaultStyleContext()
        .getFont(family, Font.PLAIN, size)
        .deriveFont((float) size);
  }

  private static String hex(Color colour) {
    return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
  }
}
