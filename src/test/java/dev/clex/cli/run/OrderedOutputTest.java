package dev.clex.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class OrderedOutputTest {
  private final OrderedOutput turns = new OrderedOutput(10_000, 100);
  private final List<String> written = new CopyOnWriteArrayList<>();

  /** Starts some work, and returns when it has ended or waits. */
  private static Thread settled(Runnable work) throws InterruptedException {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      thread.join(1);
    }
    return thread;
  }

  @Test
  void aLaterTurnQueuesItsStepsUpToTheBound() throws InterruptedException {
    OrderedOutput.Turn first = turns.take();
    OrderedOutput.Turn second = turns.take();
    second.inOrder(() -> written.add("queued"), 6000);
    Thread later = settled(() -> second.inOrder(() -> written.add("waited"), 6000));
    assertThat(later.getState()).isEqualTo(Thread.State.WAITING);
    first.inOrder(() -> written.add("oldest"), 1_000_000);
    assertThat(written).containsExactly("oldest");
    first.finish();
    later.join();
    second.finish();
    assertThat(written).containsExactly("oldest", "queued", "waited");
  }

  @Test
  void aLargeFileWaitsUntilItFits() throws InterruptedException {
    OrderedOutput.Turn first = turns.take();
    OrderedOutput.Turn second = turns.take();
    OrderedOutput.Turn third = turns.take();
    second.admit(60);
    Thread later = settled(() -> third.admit(60));
    assertThat(later.getState()).isEqualTo(Thread.State.WAITING);
    second.finish();
    later.join(60_000);
    assertThat(later.isAlive()).isFalse();
    first.admit(1_000_000);
  }

  @Test
  void aCancelledTurnRunsNothing() {
    OrderedOutput.Turn turn = turns.take();
    turns.cancel();
    assertThatThrownBy(() -> turn.inOrder(() -> written.add("late"), 0))
        .isInstanceOf(CancellationException.class);
    assertThat(written).isEmpty();
  }
}
