package dev.clex.gui;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Prints how long the event thread is busy with a file of 50,000 lines. It needs a display. */
final class WindowTimings {
  private static final String FIVE_LINES =
      """
      /* Adds the weight of entry %1$d. */
      static int weigh_%1$d(const struct entry *e, int total) {
          if (e->size > 0x%1$x) puts("too large: %1$d");
          return total + e->weight * %1$d;
      }
      """;

  private WindowTimings() {}

  /** Adds up the time of all events, painting included. */
  private static final class Meter extends EventQueue {
    private final AtomicLong busy = new AtomicLong();

    @Override
    protected void dispatchEvent(AWTEvent event) {
      long start = System.nanoTime();
      super.dispatchEvent(event);
      busy.addAndGet(System.nanoTime() - start);
    }

    /** Returns the milliseconds since the last call, once the repaints are done. */
    double lap() {
      for (int i = 0; i < 3; i++) {
        Driver.run(() -> {});
      }
      return busy.getAndSet(0) / 1e6;
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path file = Files.createTempFile("timings", ".c");
    Files.writeString(
        file, String.join("", IntStream.range(0, 10_000).mapToObj(FIVE_LINES::formatted).toList()));
    Meter meter = new Meter();
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(meter);
    try (Driver window = Driver.opened(file)) {
      System.out.printf("%s, %,d bytes%n", window.label("counts"), Files.size(file));
      System.out.printf("start and open  %.0f ms%n", meter.lap());
      window.caret(Driver.get(() -> window.editor.getLineEndOffset(25_003) - 1));
      double[][] laps = new double[4][40];
      for (int i = 0; i < 40; i++) {
        meter.lap();
        window.type(i % 8 == 7 ? "\n" : "x");
        laps[0][i] = meter.lap();
        long start = System.nanoTime();
        window.untilAnalysed();
        laps[1][i] = meter.lap();
        laps[2][i] = (System.nanoTime() - start) / 1e6;
      }
      for (int i = 0; i < 40; i++) {
        window.press(KeyEvent.VK_PAGE_DOWN, 0);
        laps[3][i] = meter.lap();
      }
      List<String> names = List.of("key", "copy and apply", "key to result", "page down");
      for (int i = 0; i < laps.length; i++) {
        Arrays.sort(laps[i]);
        System.out.printf(
            "%-15s median %.1f ms, worst %.1f ms%n", names.get(i), laps[i][20], laps[i][39]);
      }
    } finally {
      Files.delete(file);
    }
  }
}
