package dev.clex.gui.files;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import dev.clex.Lexer;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.core.output.Printable;
import dev.clex.fault.Fault;
import dev.clex.gui.parts.Listeners;
import dev.clex.report.Format;
import dev.clex.report.TemplateFormat;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.io.IOException;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** The part of the export dialog that asks for a format or a template. It keeps its answers. */
final class LayoutChoice {
  /** Writes a listing. */
  interface Lister {
    void write(Lexer file, Appendable out) throws IOException;
  }

  private static final String LANGUAGES_OWN = "the language's";

  /** A {@link Format}, or {@link #LANGUAGES_OWN}. */
  private Object format = Format.TEXT;

  private @Nullable TemplateFormat own;
  private String template = "";

  /** Offers the layout of a language, or none. A new one is chosen at first. */
  void offer(@Nullable TemplateFormat layout) {
    if (layout != null && own == null) {
      format = LANGUAGES_OWN;
    } else if (layout == null && format.equals(LANGUAGES_OWN)) {
      format = Format.TEXT;
    }
    own = layout;
  }

  /** Returns new controls, which report when the {@link #extension} has changed. */
  JPanel panel(Runnable renamed) {
    JComboBox<Object> formats = new JComboBox<>(Format.values());
    if (own != null) {
      formats.insertItemAt(LANGUAGES_OWN, 0);
    }
    formats.setName("format");
    formats.setSelectedItem(format);
    formats.setEnabled(template.isEmpty());
    formats.addActionListener(
        event -> {
          format = formats.getItemAt(formats.getSelectedIndex());
          renamed.run();
        });
    JTextField field = new JTextField(template, 16);
    field.setName("template");
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "({code}, {text})");
    Listeners.onEdit(
        field.getDocument(),
        () -> {
          String before = extension();
          template = field.getText();
          formats.setEnabled(template.isEmpty());
          if (!extension().equals(before)) {
            renamed.run();
          }
        });
    JPanel choice = new JPanel(new GridLayout(0, 1, 0, 4));
    choice.add(new JLabel("Listing format:"));
    choice.add(formats);
    choice.add(new JLabel("Or a template:"));
    choice.add(field);
    JPanel side = new JPanel(new FlowLayout(FlowLayout.LEADING, 12, 0));
    side.add(choice);
    return side;
  }

  String extension() {
    return format instanceof Format named && named != Format.TEXT && template.isEmpty()
        ? named.toString()
        : "txt";
  }

  /** Returns what is wrong with the template, if anything is. */
  @Nullable TemplateException mistake() {
    try {
      Template.forToken(template);
      return null;
    } catch (TemplateException mistake) {
      return mistake;
    }
  }

  /** Returns the choice, which must have no {@link #mistake}. */
  Lister lister() {
    if (!template.isEmpty()) {
      return TemplateFormat.of(template)::write;
    } else if (format.equals(Format.TEXT)) {
      return LayoutChoice::writeWithProblems;
    }
    return format instanceof Format named ? named::write : requireNonNull(own)::write;
  }

  /** Writes what a terminal shows: the tokens, every problem, and then the counts. */
  private static void writeWithProblems(Lexer file, Appendable out) throws IOException {
    Format.TEXT.writeTokens(file, out, false);
    List<Fault> faults = file.with(file.options().withMaxFaults(Integer.MAX_VALUE)).faults().list();
    out.append(faults.isEmpty() ? "" : "\n");
    for (Fault fault : faults) {
      String place = Printable.of(file.name()) + ":" + fault.start();
      out.append(place + ": " + fault.severity() + ": " + fault.message() + "\n");
      out.append(fault.suggestion().isEmpty() ? "" : "    = help: " + fault.suggestion() + "\n");
    }
    Format.TEXT.writeSummary(file, out);
  }
}
