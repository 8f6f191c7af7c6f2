package dev.clex.gui.automaton;

import static java.util.Objects.requireNonNull;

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
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.RowTable;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.fife.ui.rtextarea.RTextScrollPane;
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
  private final RTextScrollPane scroller = new RTextScrollPane(view, true);
  private final RowTable steps = new RowTable("trace steps", TraceRows.COLUMNS, row -> {});
  private final PicturePane picture;
  private final JLabel said = PlainComponents.text(new JLabel());
  private final JComboBox<String> diagrams = new JComboBox<>();
  private final JToolBar toolbar = new JToolBar();
  private Supplier<Place> job =
      () -> {
        throw new IllegalStateException("nothing to trace");
      };
  private final BackgroundRunner<Place> tracer =
      new BackgroundRunner<>(() -> job, this::show, this::say);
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
    view.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent mouse) {
            if (place != null) {
              goTo(place.source(), place.source().rowFrom(view.viewToModel2D(mouse.getPoint())), 0);
            }
          }
        });
    bind("ENTER", () -> step(1));
    bind("RIGHT", () -> step(1));
    bind("shift ENTER", () -> step(-1));
    bind("LEFT", () -> step(-1));
    bind("DOWN", this::finishToken);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setVerticalScrollBarPolicy(JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED);
    said.setName("trace step");
    said.setBorder(new ScaledEmptyBorder(4, 8, 2, 8));
    JSplitPane left = Panes.split(JSplitPane.VERTICAL_SPLIT, scroller, steps.scrolling(), 0.5);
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

  /** The page has come to the front. It starts with the token at the editor's caret. */
  public void start() {
    place = null;
    view.edit(editor.code());
    view.requestFocusInWindow();
    say("");
    String text = editor.getText();
    int caret = editor.getSelectionStart();
    Options chosen = options.get();
    job =
        () -> {
          TracedSource source = new TracedSource(text, chosen);
          return placeAt(source, source.rowFrom(caret), 0);
        };
    tracer.now();
  }

  public void restyle(Theme theme) {
    this.theme = theme;
    view.restyle(theme, scroller.getGutter());
    steps.restyle(theme);
    picture.restyle(theme);
    if (place != null) {
      show(place);
    }
  }

  public void close() {
    tracer.close();
    picture.close();
  }

  private void bind(String key, Runnable action) {
    view.getInputMap().put(KeyStroke.getKeyStroke(key), key);
    view.getActionMap().put(key, MenuItems.action(action));
  }

  private void fillToolbar() {
    toolbar.setBorder(BorderFactory.createEmptyBorder(2, 12, 3, 8));
    toolbar.add(
        button(
            "Restart", "Go to the first token", () -> goTo(requireNonNull(place).source(), 0, 0)));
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

  private JButton button(String title, String meaning, Runnable action) {
    JButton button =
        MenuItems.sign(
            title,
            meaning,
            () -> {
              if (place != null) {
                action.run();
              }
            });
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
      goTo(now.source(), now.row() + by, by < 0 ? LAST_STEP : 0);
    }
  }

  /** Goes to the end of this token, or from there to the end of the next. */
  private void finishToken() {
    if (place != null) {
      goTo(place.source(), place.row() + (place.step() == place.lastStep() ? 1 : 0), LAST_STEP);
    }
  }

  private void goTo(TracedSource source, int row, int step) {
    if (row >= 0 && row < source.tokens.size()) {
      job = () -> placeAt(source, row, step);
      tracer.now();
    }
  }

  private static Place placeAt(TracedSource source, int row, int step) {
    TokenRun run = row < 0 ? null : source.run(row);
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
    steps.show(run == null ? null : new TraceRows(run, now.step() + 1));
    steps.follow(run == null ? -1 : now.step());
    if (now.row() < 0) {
      say("The source has no tokens.");
    } else {
      showInSource(now, run);
    }
  }

  /** Marks what the token has taken so far, and selects the character that was just read. */
  private void showInSource(Place now, @Nullable TokenRun run) {
    TokenList tokens = now.source().tokens;
    Span token = tokens.span(now.row());
    String at = tokens.position(now.row()) + "   ";
    String is = Printable.quote(tokens.text(now.row())) + " is " + tokens.name(now.row());
    if (run == null) {
      Highlights.set(view, token.start(), token.end(), theme.found());
      view.select(new Span(token.start(), token.start()));
      say(at + is + ", which has no diagram");
      return;
    }
    TokenRun.Step step = run.steps().get(now.step());
    String state = "state " + run.diagram().stateName(step.state());
    int length = view.code().getLength();
    int from = Math.min(length, token.start() + (now.step() == 0 ? 0 : step.at()));
    boolean last = now.step() == now.lastStep();
    boolean taken = last && from < token.end();
    Highlights.set(view, token.start(), last ? token.end() : from, theme.found());
    view.select(new Span(from, now.step() == 0 || taken ? from : Math.min(length, from + 1)));
    String read = TraceRows.character(step);
    String spelled = Printable.quote(tokens.text(now.row()));
    if (last) {
      String verdict =
          run.accepted() ? " is " + tokens.name(now.row()) : " is an error, " + run.result();
      String back = run.givenBack().isEmpty() ? "" : "; " + TraceRows.giveBack(run);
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
