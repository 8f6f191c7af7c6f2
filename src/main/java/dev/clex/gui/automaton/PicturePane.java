package dev.clex.gui.automaton;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import dev.clex.automata.RegexException;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.core.output.Printable;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.IOException;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/**
 * A picture under its title, with the buttons that zoom and save it. It draws in the background.
 */
@SuppressWarnings("serial") // Never serialised.
final class PicturePane extends JPanel {
  /** A picture, or the reason why there is none. */
  private record Drawn(@Nullable Picture picture, String instead) {}

  private final PictureView view;
  private final JLabel title = PlainComponents.text(new JLabel());
  private final JButton save;
  private final Runnable changed;
  private final JScrollPane scroller;
  private final BackgroundRunner<Drawn> drawer = new BackgroundRunner<>(this::drawn, this::clear);
  private String fileName = "";

  /** Takes the word that begins its parts' names, and what to run when the picture has changed. */
  PicturePane(String name, double leastScale, FileActions files, Runnable changed) {
    super(new BorderLayout());
    this.changed = changed;
    view = new PictureView(name, leastScale);
    title.setName(name + " title");
    title.setMinimumSize(new Dimension());
    save = MenuItems.flatButton("Save…", "Save the " + name, () -> save(files));
    save.setEnabled(false);
    scroller = Panes.scrolling(view);
    JToolBar buttons = new JToolBar();
    buttons.setBorder(BorderFactory.createEmptyBorder());
    buttons.add(MenuItems.flatButton("−", "Smaller " + name, () -> view.zoom(-1)));
    buttons.add(MenuItems.flatButton("+", "Larger " + name, () -> view.zoom(1)));
    buttons.add(save);
    JPanel head = new JPanel(new BorderLayout());
    head.setBorder(new ScaledEmptyBorder(0, 8, 0, 4));
    head.add(title, BorderLayout.CENTER);
    head.add(buttons, BorderLayout.LINE_END);
    add(Panes.under(head, scroller));
  }

  /** Lays a picture out on another thread, and shows it. */
  void draw(String caption, String fileName, Supplier<Picture> layOut) {
    clear("Drawing…");
    this.fileName = fileName;
    title.setText(Printable.of(caption));
    drawer.now(
        () -> {
          try {
            return new Drawn(layOut.get(), "");
          } catch (AutomatonException | RegexException undrawable) {
            return new Drawn(null, AutomatonInput.words(undrawable));
          }
        });
  }

  /** Shows a few words in place of a picture. */
  void clear(String words) {
    drawer.cancel();
    title.setText("");
    view.show(null, words);
    save.setEnabled(false);
  }

  /** Returns the picture's size at scale 1, or null if there is none. */
  @Nullable Dimension pictureSize() {
    Picture picture = view.picture();
    return picture == null ? null : new Dimension(picture.width(), picture.height());
  }

  void light(Set<Integer> states) {
    view.light(states);
  }

  void restyle(Theme theme) {
    view.restyle(theme);
    scroller.getHorizontalScrollBar().setUnitIncrement(UIScale.scale(20));
    scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(20));
  }

  private void drawn(Drawn drawn) {
    view.show(drawn.picture(), drawn.instead());
    save.setEnabled(drawn.picture() != null);
    changed.run();
  }

  private void save(FileActions files) {
    Picture picture = view.picture();
    Set<Integer> lit = view.lit();
    if (picture != null) {
      files.savePicture(fileName, svg -> bytes(picture, lit, svg));
    }
  }

  private static byte[] bytes(Picture picture, Set<Integer> lit, boolean svg) throws IOException {
    try {
      return svg ? picture.svg(lit).getBytes(UTF_8) : picture.png(lit);
    } catch (AutomatonException tooLarge) {
      throw new IOException(tooLarge.getMessage(), tooLarge);
    }
  }
}
