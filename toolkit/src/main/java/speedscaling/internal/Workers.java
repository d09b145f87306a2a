package speedscaling.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import speedscaling.model.SolveInterruptedException;

/**
 * Runs independent tasks on all cores. The caller takes part, so it can report progress and be
 * interrupted; whatever stops one thread stops them all.
 */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            var thread = new Thread(task, "speedscaling worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Set while a thread runs a task: tasks within tasks find the cores already busy. */
  private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> false);

  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger(1);
  private final List<Thread> helpers = new ArrayList<>();
  private Throwable failure;
  private long helpersSteps;

  private Workers(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  static boolean isBusy() {
    return BUSY.get();
  }

  /**
   * Returns the results of tasks 0 to count − 1, in that order. Each has a random stream of its
   * own.
   */
  public static <T> List<T> map(
      int count, SplittableRandom random, BiFunction<Integer, SplittableRandom, T> task) {
    List<SplittableRandom> streams = Stream.generate(random::split).limit(count).toList();
    return map(count, k -> task.apply(k, streams.get(k)));
  }

  /** Returns the results of tasks 0 to count − 1, in that order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    run(count, k -> results.set(k, task.apply(k)));
    return results;
  }

  /** Runs tasks 0 to count − 1, the first of them on the calling thread. None outlives the call. */
  public static void run(int count, IntConsumer task) {
    int threads = isBusy() ? 1 : Math.min(count, Runtime.getRuntime().availableProcessors());
    var team = new Workers(count, task);
    for (int t = 1; t < threads; t++) {
      POOL.execute(team::help);
    }
    team.work(0);
    team.awaitHelpers();
    Effort.add(team.helpersSteps);
    if (team.failure instanceof Error error) {
      throw error;
    }
    if (team.failure instanceof SolveInterruptedException) {
      // A second interrupt may have come while the helpers stopped; it must not hit the next call.
      Thread.interrupted();
    }
    if (team.failure != null) {
      throw (RuntimeException) team.failure;
    }
  }

  private void help() {
    int first;
    synchronized (this) {
      first = next.getAndIncrement();
      if (first >= count) {
        return;
      }
      helpers.add(Thread.currentThread());
    }
    long before = Effort.spent();
    work(first);
    synchronized (this) {
      helpersSteps += Effort.spent() - before;
      helpers.remove(Thread.currentThread());
      notifyAll();
    }
  }

  private void work(int first) {
    boolean wasBusy = isBusy();
    BUSY.set(true);
    try {
      for (int k = first; k < count; k = next.getAndIncrement()) {
        task.accept(k);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    } finally {
      BUSY.set(wasBusy);
    }
  }

  /** Keeps the first failure, and stops every thread. */
  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    next.set(count);
    helpers.forEach(Thread::interrupt);
  }

  private synchronized void awaitHelpers() {
    while (!helpers.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        fail(new SolveInterruptedException());
      }
    }
  }
}
