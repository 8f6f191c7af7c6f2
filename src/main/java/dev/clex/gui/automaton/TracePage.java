package dev.clex.gui.automaton;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.Options;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dev.clex.classroom.automata.tokens.TokenRun;
import dev.clex.core.output.Printable;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.analysis.TokenList;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.CodeDocument;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.Listeners;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.RowTable;
import dev.clex.gui.parts.TextFields;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Steps through the open source a character at a time, on the diagram of each token. */
@SuppressWarnings("serial") // Never serialised.
public final class TracePage extends JPanel {
  private static final int LAST_STEP = Integer.MAX_VALUE;

  /** Below this scale the edges' names cannot be read. */
  private static final double LEAST_SCALE = 0.75;

  /** The token in a row of the source, its run if it has a diagram, and the step to show. */
  private record Place(TracedSource source, int row, @Nullable TokenRun run, int step) {
    int lastStep() {
      return run == null ? 0 : run.steps().size() - 1;
    }
  }

  private final CodeArea editor;
  private final Supplier<Options> options;
  private final CodeArea view = new CodeArea();
  private final RowTable<TraceRow> steps =
      new RowTable<>("trace steps", TraceRow.COLUMNS, row -> {});
  private final PicturePane picture;
  private final JLabel said = PlainComponents.text(new JLabel());
  private final JComboBox<String> diagrams = new JComboBox<>();
  private final JToolBar toolbar = new JToolBar();
  private final BackgroundRunner<Place> tracer = new BackgroundRunner<>(this::show, this::say);
  private @Nullable Place place;
  private @Nullable String drawn;
  private Theme theme = Theme.LIGHT;

  public TracePage(CodeArea editor, FileActions files, Supplier<Options> options) {
    super(new BorderLayout());
    this.editor = editor;
    this.options = options;
    picture = new PicturePane("diagram", LEAST_SCALE, files, () -> {});
    view.setName("traced source");
    view.setEditable(false);
    Listeners.onClick(
        view,
        mouse -> {
          if (place != null) {
            goTo(place.source().tokens.rowFrom(view.viewToModel2D(mouse.getPoint())), 0);
          }
        });
    bind("ENTER", () -> step(1));
    bind("RIGHT", () -> step(1));
    bind("shift ENTER", () -> step(-1));
    bind("LEFT", () -> step(-1));
    bind("DOWN", this::finishToken);
    said.setName("trace step");
    said.setBorder(new ScaledEmptyBorder(4, 8, 2, 8));
    JSplitPane left =
        Panes.split(JSplitPane.VERTICAL_SPLIT, view.scrolling(), steps.scrolling(), 0.5);
    add(Panes.split(JSplitPane.HORIZONTAL_SPLIT, left, picture, 0.34), BorderLayout.CENTER);
    add(said, BorderLayout.PAGE_END);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentHidden(ComponentEvent event) {
            // A second view of the document would slow each key in the editor.
            if (!isVisible()) {
              tracer.cancel();
              place = null;
              view.edit(new CodeDocument(EditorText.of("")));
            }
          }
        });
    fillToolbar();
  }

  /** Returns the buttons and the choice of diagram, which stand beside the tabs. */
  public JToolBar toolbar() {
    return toolbar;
  }

  /** Starts at the token at the editor's caret, when the page comes to the front. */
  public void start() {
    place = null;
    view.edit(editor.code());
    view.requestFocusInWindow();
    say("");
    String text = editor.getText();
    int caret = editor.getSelectionStart();
    Options chosen = options.get();
    tracer.now(
        () -> {
          TracedSource source = new TracedSource(text, chosen);
          return placeAt(source, source.tokens.rowFrom(caret), 0);
        });
  }

  public void restyle(Theme theme) {
    this.theme = theme;
    view.restyle(theme);
    steps.restyle(theme);
    picture.restyle(theme);
    if (place != null) {
      show(place);
    }
  }

  private void bind(String key, Runnable action) {
    view.getInputMap().put(KeyStroke.getKeyStroke(key), key);
    view.getActionMap().put(key, MenuItems.action(action));
  }

  private void fillToolbar() {
    toolbar.add(button("Restart", "Go to the first token", () -> goTo(0, 0)));
    toolbar.add(button("Back", "Go one character back (Left)", () -> step(-1)));
    toolbar.add(button("Step", "Read one character (Right)", () -> step(1)));
    toolbar.add(button("Next Token", "Read to a token's end (Down)", this::finishToken));
    toolbar.add(Box.createHorizontalGlue());
    diagrams.setName("Diagram");
    diagrams.setRenderer(PlainComponents.text(new DefaultListCellRenderer()));
    diagrams.setPrototypeDisplayValue("identifier  ");
    diagrams.setMaximumRowCount(16);
    diagrams.addActionListener(event -> chosen());
    JPanel choice = Panes.row(null, PlainComponents.muted("Diagram"), diagrams);
    choice.setBorder(null);
    JPanel end = new JPanel(new BorderLayout());
    end.add(choice, BorderLayout.LINE_END);
    toolbar.add(end);
  }

  private static JButton button(String title, String meaning, Runnable action) {
    JButton button = MenuItems.flatButton(title, meaning, action);
    button.setFocusable(false);
    return button;
  }

  private void step(int by) {
    Place now = place;
    if (now == null) {
      return;
    }
    int step = now.step() + by;
    if (step >= 0 && step <= now.lastStep()) {
      tracer.cancel();
      show(new Place(now.source(), now.row(), now.run(), step));
    } else {
      goTo(now.row() + by, by < 0 ? LAST_STEP : 0);
    }
  }

  /** Goes to the end of this token, or from there to the end of the next. */
  private void finishToken() {
    if (place != null) {
      goTo(place.row() + (place.step() == place.lastStep() ? 1 : 0), LAST_STEP);
    }
  }

  private void goTo(int row, int step) {
    if (place != null && row >= 0 && row < place.source().tokens.size()) {
      TracedSource source = place.source();
      tracer.now(() -> placeAt(source, row, step));
    }
  }

  private static Place placeAt(TracedSource source, int row, int step) {
    TokenRun run = row < 0 ? null : source.run(source.tokens.get(row));
    return new Place(source, row, run, run == null ? 0 : Math.min(step, run.steps().size() - 1));
  }

  private void show(Place now) {
    boolean fresh = place == null;
    place = now;
    TokenRun run = now.run();
    if (fresh) {
      drawn = null;
      diagrams.setModel(
          new DefaultComboBoxModel<>(now.source().diagrams.names().toArray(String[]::new)));
    }
    diagrams.setSelectedItem(run != null ? run.diagram().name() : diagrams.getItemAt(0));
    if (run == null) {
      steps.clear();
    } else {
      steps.show(IntStream.rangeClosed(0, now.step()).mapToObj(i -> new TraceRow(run, i)).toList());
      steps.follow(now.step());
    }
    if (now.row() < 0) {
      say("The source has no tokens.");
    } else {
      showInSource(now, run);
    }
  }

  /** Marks what the token has taken so far, and selects the character that was just read. */
  private void showInSource(Place now, @Nullable TokenRun run) {
    TokenList.Row row = now.source().tokens.get(now.row());
    Span token = row.span();
    String at = row.position() + "   ";
    String spelled = Printable.quote(row.text());
    if (run == null) {
      TextFields.highlight(view, token.start(), token.end(), theme.found());
      view.select(new Span(token.start(), token.start()));
      say(at + spelled + " is " + row.name() + ", which has no diagram");
      return;
    }
    TraceRow step = new TraceRow(run, now.step());
    String state = "state " + step.state();
    int length = view.code().getLength();
    int from = Math.min(length, token.start() + (now.step() == 0 ? 0 : step.step().at()));
    boolean last = step.isLast();
    boolean taken = last && from < token.end();
    TextFields.highlight(view, token.start(), last ? token.end() : from, theme.found());
    view.select(new Span(from, now.step() == 0 || taken ? from : Math.min(length, from + 1)));
    String read = step.character();
    if (last) {
      String verdict = run.accepted() ? " is " + row.name() : " is an error, " + run.result();
      String back = run.givenBack().isEmpty() ? "" : "; " + step.giveBack();
      say(at + "After " + read + ", " + spelled + verdict + back);
    } else {
      say(at + (now.step() == 0 ? "Start in " + state : read + " leads to " + state));
    }
  }

  /** Shows the diagram that the box names, with the run's state lit if it is the token's. */
  private void chosen() {
    if (place != null && diagrams.getSelectedItem() instanceof String name) {
      TokenDiagrams all = place.source().diagrams;
      if (!name.equals(drawn)) {
        drawn = name;
        picture.draw(
            name, name.matches("[a-z]+") ? name : "token", () -> Picture.of(all.diagram(name), ""));
      }
      TokenRun run = place.run();
      boolean own = run != null && run.diagram().name().equals(name);
      picture.light(run != null && own ? Set.of(run.steps().get(place.step()).state()) : Set.of());
    }
  }

  private void say(String words) {
    said.setText(words.isEmpty() ? " " : Printable.of(words));
  }
}
