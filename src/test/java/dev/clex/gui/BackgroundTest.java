package dev.clex.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.gui.parts.BackgroundRunner;
import java.awt.EventQueue;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Analyses run off the event thread, and only the last one counts. */
class BackgroundTest {
  private final BlockingQueue<Object> outcomes = new LinkedBlockingQueue<>();
  private final Queue<Supplier<Analysis>> jobs = new ConcurrentLinkedQueue<>();
  private final BackgroundRunner<Analysis> analyser =
      new BackgroundRunner<>(outcomes::add, outcomes::add);

  private static Analysis of(String text) {
    return Analysis.of(EditorText.of(text), UTF_8, Options.DEFAULT, TokenFilter.ALL);
  }

  @AfterEach
  void close() {
    Driver.run(analyser::cancel);
  }

  @Test
  void aResultThatAnEditOvertookIsDropped() throws Exception {
    CompletableFuture<Boolean> startedOnEventThread = new CompletableFuture<>();
    CompletableFuture<Analysis> stale = new CompletableFuture<>();
    Analysis fresh = of("fresh");
    jobs.add(
        () -> {
          startedOnEventThread.complete(EventQueue.isDispatchThread());
          return stale.join();
        });
    jobs.add(() -> fresh);
    Driver.run(() -> analyser.now(jobs.remove()));
    assertThat(startedOnEventThread.get(1, TimeUnit.MINUTES)).isFalse();
    Driver.run(() -> analyser.soon(jobs::remove));
    stale.complete(of("stale"));
    assertThat(outcomes.poll(1, TimeUnit.MINUTES)).isSameAs(fresh);
  }

  @Test
  void aFullHeapIsReported() throws InterruptedException {
    jobs.add(
        () -> {
          throw new OutOfMemoryError();
        });
    Driver.run(() -> analyser.now(jobs.remove()));
    assertThat(outcomes.poll(1, TimeUnit.MINUTES)).asString().startsWith("out of memory");
  }
}
