package dev.clex.gui.parts;

import java.awt.Component;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.Document;

/** Lets a lambda listen where Swing's listener has several methods. */
public final class Listeners {
  private Listeners() {}

  /** Runs an action after each insertion into a document, and each removal. */
  public static void onEdit(Document document, Runnable action) {
    document.addDocumentListener(
        new DocumentListener() {
          @Override
          public void insertUpdate(DocumentEvent edit) {
            action.run();
          }

          @Override
          public void removeUpdate(DocumentEvent edit) {
            action.run();
          }

          @Override
          public void changedUpdate(DocumentEvent restyled) {}
        });
  }

  public static void onResize(Component component, Runnable action) {
    component.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            action.run();
          }
        });
  }

  /** Listens for a press and release of a mouse button in one place. */
  public static void onClick(Component component, Consumer<MouseEvent> action) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent mouse) {
            action.accept(mouse);
          }
        });
  }
}
