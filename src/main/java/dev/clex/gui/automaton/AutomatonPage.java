package dev.clex.gui.automaton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.classroom.automata.working.StageTable;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.RowTable;
import dev.clex.gui.parts.WrappingLabel;
import java.awt.BorderLayout;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** An expression's stages, each as a picture and a table, and a run through them. */
@SuppressWarnings("serial") // Never serialised.
public final class AutomatonPage extends JPanel {
  /** A picture, or the reason why there is none. */
  private record Drawn(@Nullable Picture picture, String instead) {}

  private final FileActions files;
  private final ExpressionBar input = new ExpressionBar(this::changed);
  private final RunBar run = new RunBar(this::changed, this::light);
  private final PictureView view = new PictureView();
  private final WrappingLabel legend = new WrappingLabel("stage title");
  private final RowTable table = new RowTable("states", List.of(), row -> {});
  private final JToolBar toolbar = new JToolBar();
  private final JButton save = MenuItems.button("Save Picture…", this::save);
  private final BackgroundRunner<BuiltStage> builder =
      new BackgroundRunner<>(this::build, this::built, this::failed);
  private final BackgroundRunner<Drawn> drawer =
      new BackgroundRunner<>(this::draw, this::drawn, cause -> drawn(new Drawn(null, cause)));
  private Stage stage = Stage.NFA;
  private @Nullable BuiltStage shown;
  private @Nullable StageRows rows;

  public AutomatonPage(FileActions files) {
    super(new BorderLayout());
    this.files = files;
    JScrollPane picture = new JScrollPane(view);
    picture.setBorder(BorderFactory.createEmptyBorder());
    add(input, BorderLayout.PAGE_START);
    add(
        Panes.split(
            JSplitPane.HORIZONTAL_SPLIT, picture, Panes.under(legend, table.scrolling()), 0.66),
        BorderLayout.CENTER);
    add(run, BorderLayout.PAGE_END);
    fillToolbar();
  }

  /** Returns the choice of stage and the picture's buttons, which stand beside the tabs. */
  public JToolBar toolbar() {
    return toolbar;
  }

  /** The page has come to the front. Until then nothing is built. */
  public void start() {
    input.start();
    if (shown == null) {
      builder.now();
    }
  }

  public void restyle(Theme theme) {
    input.restyle(theme);
    run.restyle(theme);
    view.restyle(theme);
    legend.restyle(theme);
    table.restyle(theme);
  }

  public void close() {
    builder.close();
    drawer.close();
  }

  private void fillToolbar() {
    toolbar.setBorder(BorderFactory.createEmptyBorder(2, 12, 3, 8));
    ButtonGroup stages = new ButtonGroup();
    for (Stage each : Stage.values()) {
      JToggleButton button = new JToggleButton(each.title, each == stage);
      button.setName(each.title);
      button.addActionListener(
          event -> {
            stage = each;
            builder.now();
          });
      stages.add(button);
      toolbar.add(button);
    }
    toolbar.add(Box.createHorizontalGlue());
    toolbar.add(MenuItems.sign("−", "Smaller picture", () -> view.zoom(-1)));
    toolbar.add(MenuItems.sign("+", "Larger picture", () -> view.zoom(1)));
    toolbar.add(save);
    save.setEnabled(false);
  }

  private void changed() {
    builder.soon();
  }

  private Supplier<BuiltStage> build() {
    AutomatonInput typed = input.typed();
    Stage chosen = stage;
    String text = run.text();
    BuiltStage before = shown;
    return () -> BuiltStage.of(typed, chosen, text, before);
  }

  private void built(BuiltStage built) {
    boolean same =
        shown != null
            && shown.stage() == built.stage()
            && Objects.equals(shown.chain(), built.chain());
    shown = built;
    input.show(built);
    run.show(built.trace());
    if (!same) {
      StageTable states = built.table();
      rows = states == null ? null : new StageRows(states);
      legend.say(states == null ? List.of() : List.of(states.title()), null);
      table.show(rows == null ? List.of() : rows.headings(), rows);
      drawn(new Drawn(null, states == null ? "" : "Drawing…"));
      drawer.now();
    }
  }

  /** What is on show belongs to another expression, so it must go. */
  private void failed(String cause) {
    built(
        new BuiltStage(
            input.typed(), stage, null, List.of(), null, null, new IllegalStateException(cause)));
  }

  private Supplier<Drawn> draw() {
    BuiltStage built = requireNonNull(shown);
    AutomatonStages chain = built.chain();
    return () -> {
      try {
        return chain == null || built.table() == null
            ? new Drawn(null, "")
            : new Drawn(Picture.of(chain, List.of(built.stage())), "");
      } catch (AutomatonException undrawable) {
        return new Drawn(null, BuiltStage.reworded(undrawable.getMessage()));
      }
    };
  }

  private void drawn(Drawn drawn) {
    view.show(drawn.picture(), drawn.instead());
    save.setEnabled(drawn.picture() != null);
  }

  private void light(Set<Integer> states) {
    view.light(states);
    if (rows != null) {
      rows.light(states);
      states.stream()
          .min(Integer::compare)
          .ifPresent(first -> table.scrollRectToVisible(table.getCellRect(first, 0, true)));
      table.repaint();
    }
  }

  private void save() {
    Picture picture = view.picture();
    Set<Integer> lit = view.lit();
    if (picture != null) {
      files.savePicture(stage.toString(), svg -> bytes(picture, lit, svg));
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
