package dev.clex.gui.automaton;

import com.formdev.flatlaf.util.UIScale;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.classroom.automata.working.StageTable;
import dev.clex.core.output.Printable;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.Column;
import dev.clex.gui.parts.Listeners;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.RowTable;
import dev.clex.gui.parts.WrappingLabel;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** An automaton's stages, each as a picture and a table, and a run or the working step by step. */
@SuppressWarnings("serial") // Never serialised.
public final class AutomatonPage extends JPanel {
  /** The most of the page's height that the table takes when it stands below the picture. */
  private static final double TABLE_BELOW = 0.5;

  private final InputBar input;
  private final PicturePane picture;
  private final JSplitPane split;
  private final RunBar run = new RunBar(this::changed, this::light);
  private final WrappingLabel legend = new WrappingLabel("stage title");
  private final RowTable<List<String>> table = new RowTable<>("states", List.of(), row -> {});
  private final JToolBar toolbar = new JToolBar();
  private final BackgroundRunner<BuiltStage> builder =
      new BackgroundRunner<>(this::built, cause -> built(BuiltStage.failed(cause)));
  private Stage stage = Stage.NFA;
  private @Nullable BuiltStage shown;

  public AutomatonPage(FileActions files) {
    super(new BorderLayout());
    input = new InputBar(files, this::changed);
    picture = new PicturePane("picture", 0.01, files, this::shareRoom);
    split =
        Panes.split(
            JSplitPane.HORIZONTAL_SPLIT, picture, Panes.under(legend, table.scrolling()), 1);
    add(input, BorderLayout.PAGE_START);
    add(split, BorderLayout.CENTER);
    add(run, BorderLayout.PAGE_END);
    Listeners.onResize(this, this::shareRoom);
    fillToolbar();
  }

  /** Returns the choice of stage, which stands beside the tabs. */
  public JToolBar toolbar() {
    return toolbar;
  }

  /** Makes a file that is dropped on a field go there, and not into the editor. */
  public void takeDrops(FileActions files) {
    input.takeDrops(files);
  }

  /** Runs when the page comes to the front. Until then nothing is built. */
  public void start() {
    input.start();
    if (shown == null) {
      builder.now(build());
    }
  }

  public void restyle(Theme theme) {
    input.restyle(theme);
    run.restyle(theme);
    picture.restyle(theme);
    legend.restyle(theme);
    table.restyle(theme);
    EventQueue.invokeLater(this::shareRoom);
  }

  private void fillToolbar() {
    ButtonGroup stages = new ButtonGroup();
    for (Stage each : Stage.values()) {
      JToggleButton button = new JToggleButton(each.title, each == stage);
      button.setName(each.title);
      button.addActionListener(
          event -> {
            stage = each;
            builder.now(build());
          });
      stages.add(button);
      toolbar.add(button);
    }
  }

  private void changed() {
    builder.soon(this::build);
  }

  private Supplier<BuiltStage> build() {
    AutomatonInput typed = input.typed();
    BuiltStage.View view = run.view(stage);
    BuiltStage before = shown;
    return () -> BuiltStage.of(typed, view, before);
  }

  private void built(BuiltStage built) {
    BuiltStage before = shown;
    shown = built;
    input.show(built);
    AutomatonStages stages = built.first().stages();
    StageTable states = built.table();
    if (before == null
        || before.drawn() != built.drawn()
        || !Objects.equals(before.first().stages(), stages)
        || !Objects.equals(before.table(), states)) {
      legend.say(states == null ? List.of() : List.of(states.title()), null);
      table.show(
          columnsOf(states == null ? List.of() : states.head()),
          states == null ? List.of() : states.rows());
      Stage drawn = built.drawn();
      if (stages != null && states != null && drawn.isAutomaton()) {
        picture.draw(drawn.title, drawn.toString(), () -> Picture.of(stages, List.of(drawn), ""));
      } else {
        picture.clear("");
      }
      picture.setVisible(drawn.isAutomaton());
    }
    run.show(built.steps());
    if (before == null || !before.typed().equals(built.typed()) || !picture.isVisible()) {
      shareRoom();
    }
  }

  /**
   * Gives the table the width of its columns. It stands beside the picture, or below it if it is
   * too wide for that, or if the picture is then drawn much larger, as a long NFA is.
   */
  private void shareRoom() {
    validate();
    Dimension drawn = picture.pictureSize();
    if (drawn == null) {
      split.revalidate();
      return;
    }
    int width = split.getWidth();
    int height = split.getHeight() - UIScale.scale(28);
    int tableWidth = Math.max(UIScale.scale(290), table.getMinimumSize().width + UIScale.scale(24));
    int tableHeight =
        (int) Math.min(TABLE_BELOW * height, (table.getRowCount() + 2.6) * table.getRowHeight());
    double beside =
        Math.min((double) (width - tableWidth) / drawn.width, (double) height / drawn.height);
    double below =
        Math.min((double) width / drawn.width, (double) (height - tableHeight) / drawn.height);
    boolean stacked = tableWidth > width * 3 / 5 || (beside < 0.8 && below > 1.2 * beside);
    split.setOrientation(stacked ? JSplitPane.VERTICAL_SPLIT : JSplitPane.HORIZONTAL_SPLIT);
    split.setDividerLocation(stacked ? split.getHeight() - tableHeight : width - tableWidth);
    validate();
  }

  private void light(Steps.Step step) {
    picture.light(step.inPicture());
    table.tint(step.inTable(), Theme::found);
    step.inTable().stream()
        .min(Integer::compare)
        .ifPresent(first -> table.scrollRectToVisible(table.getCellRect(first, 0, true)));
  }

  private static List<Column<List<String>>> columnsOf(List<String> head) {
    // The one column of a grammar or an expression takes the whole width.
    int least = head.size() == 1 ? 100 : 0;
    List<Column<List<String>>> columns = new ArrayList<>();
    for (String title : head) {
      int index = columns.size();
      columns.add(Column.code(Printable.of(title), least, row -> row.get(index), Column.TEXT));
    }
    return columns;
  }
}
