package speedscaling.scheduling.nonpreemptive;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import speedscaling.internal.Monitor;
import speedscaling.lp.internal.Annealing;
import speedscaling.model.internal.Portable;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.WeightedJobs;

/**
 * Improves an order by moving and swapping jobs, under simulated annealing. A move is priced by
 * timing a few neighbours anew while the rest stay put, so a saving found is a real one. Most moves
 * are short, but a job whose window holds many others can also leap to any part of it.
 */
final class Reordering extends Annealing<int[]> {
  private static final int PROPOSALS_PER_JOB = 2000;
  private static final int MAX_PROPOSALS = 3_000_000;
  private static final int STAGES = 100;
  private static final int NEIGHBOURS = 6;
  private static final int FARTHEST_MOVE = 24;
  private static final int PROPOSALS_PER_LEAP = 4;

  /** The starting temperature, as a share of the energy of a job near the move. */
  private static final double HEAT = 0.1;

  private final TaskTable table;
  private final Sequence current;
  private final int[] order;
  private final int[] positions;
  private final Patch first;
  private final Patch second;

  /** The jobs that may leap, weighted by work, so that large ones are picked more often. */
  private final WeightedJobs leapers;

  private Reordering(
      TaskTable table, int[] start, SplittableRandom random, Monitor monitor, double enough) {
    super(random, monitor, enough);
    this.table = table;
    current = new Sequence(table);
    order = start.clone();
    positions = new int[order.length];
    IntStream.range(0, order.length).forEach(k -> positions[order[k]] = k);
    first = new Patch();
    second = new Patch();
    current.time(order);
    leapers =
        new WeightedJobs(
            IntStream.range(0, order.length)
                .filter(
                    j ->
                        positionAt(table.task(j).deadline()) - positionAt(table.task(j).release())
                            > 2 * FARTHEST_MOVE)
                .toArray(),
            j -> table.task(j).work());
  }

  /** Returns the best order met, which is never worse than the start. */
  static int[] improve(
      TaskTable table, int[] start, SplittableRandom random, Monitor monitor, double enough) {
    var search = new Reordering(table, start, random, monitor, enough);
    long proposals = Math.min(MAX_PROPOSALS, (long) PROPOSALS_PER_JOB * start.length);
    search.cool(0, 1, STAGES, start.length > 1 ? proposals / STAGES : 0);
    return search.best();
  }

  /** Times the whole order anew, which frees what the moves had held in place. */
  @Override
  protected double energy() {
    return current.time(order);
  }

  @Override
  protected int[] snapshot() {
    return order.clone();
  }

  @Override
  protected double heat(int round, double done) {
    return HEAT * Portable.pow(Math.max(0, 1 - done - 1.0 / STAGES), 3);
  }

  @Override
  protected void propose(double heat) {
    if (leapers.size() > 0 && random.nextInt(PROPOSALS_PER_LEAP) == 0) {
      leap(heat);
      return;
    }
    int low = random.nextInt(order.length - 1);
    int high =
        Math.min(
            order.length - 1,
            low + 1 + random.nextInt(1 + random.nextInt(1 + random.nextInt(FARTHEST_MOVE))));
    int kind = random.nextInt(3);
    moveNearby(kind == 1 ? high : low, kind == 1 ? low : high, kind == 2, heat);
  }

  /** Takes a job to another position, or swaps it with the one there. */
  private void moveNearby(int from, int to, boolean swap, double heat) {
    first.cover(Math.min(from, to), Math.max(from, to));
    if (swap) {
      first.set(from, order[to]);
      first.set(to, order[from]);
    } else {
      first.remove(from);
      first.insert(to, order[from]);
    }
    double after = first.energyAfter();
    if (Double.isFinite(after)) {
      double before = first.energyBefore();
      if (accepts(after - before, heat * before / first.size)) {
        first.write(first.from);
      }
    }
  }

  /** Aims at a random time, and so most often at long gaps, where a large job has room. */
  private void leap(double heat) {
    int job = leapers.pick(random);
    int from = positions[job];
    int to =
        Math.min(
            order.length - 1,
            positionAt(table.task(job).release() + random.nextDouble() * table.task(job).length()));
    boolean swap = random.nextInt(3) == 0;
    if (Math.abs(from - to) <= 2 * NEIGHBOURS + 1) {
      moveNearby(from, to, swap, heat);
      return;
    }
    first.cover(from, from);
    second.cover(to, to);
    if (swap) {
      first.set(from, order[to]);
      second.set(to, job);
    } else {
      first.remove(from);
      second.insert(to + random.nextInt(2), job);
    }
    double after = second.energyAfter() + first.energyAfter();
    if (Double.isFinite(after)) {
      double before = first.energyBefore() + second.energyBefore();
      if (accepts(after - before, heat * before / (first.size + second.size))) {
        writeBoth(from < to ? first : second, from < to ? second : first);
      }
    }
  }

  /** What lies between the two patches shifts by one place if a job has crossed it. */
  private void writeBoth(Patch early, Patch late) {
    int shifted = early.from + early.size;
    int between = late.from - early.to;
    System.arraycopy(order, early.to, order, shifted, between);
    System.arraycopy(current.starts, early.to, current.starts, shifted, between);
    System.arraycopy(current.ends, early.to, current.ends, shifted, between);
    IntStream.range(shifted, shifted + between).forEach(k -> positions[order[k]] = k);
    early.write(early.from);
    late.write(shifted + between);
  }

  /** Returns the number of jobs that are done by this time. */
  private int positionAt(double time) {
    int found = Arrays.binarySearch(current.ends, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A short stretch of the order, changed on trial. */
  private final class Patch {
    final int[] jobs = new int[FARTHEST_MOVE + 2 * NEIGHBOURS + 2];
    final Sequence timed = new Sequence(table);
    int from;
    int to;
    int size;
    double opens;
    double closes;

    /** Copies these positions, those between them, and their neighbours. */
    void cover(int low, int high) {
      from = Math.max(0, low - NEIGHBOURS);
      to = Math.min(order.length, high + 1 + NEIGHBOURS);
      size = to - from;
      opens = from == 0 ? Double.NEGATIVE_INFINITY : current.ends[from - 1];
      closes = to == order.length ? Double.POSITIVE_INFINITY : current.starts[to];
      System.arraycopy(order, from, jobs, 0, size);
    }

    void set(int position, int job) {
      jobs[position - from] = job;
    }

    void remove(int position) {
      System.arraycopy(
          jobs, position - from + 1, jobs, position - from, --size - (position - from));
    }

    void insert(int position, int job) {
      System.arraycopy(
          jobs, position - from, jobs, position - from + 1, size++ - (position - from));
      set(position, job);
    }

    double energyBefore() {
      return current.time(order, from, to, opens, closes);
    }

    double energyAfter() {
      return timed.time(jobs, 0, size, opens, closes);
    }

    void write(int position) {
      System.arraycopy(jobs, 0, order, position, size);
      System.arraycopy(timed.starts, 0, current.starts, position, size);
      System.arraycopy(timed.ends, 0, current.ends, position, size);
      for (int k = 0; k < size; k++) {
        positions[jobs[k]] = position + k;
      }
    }
  }
}
