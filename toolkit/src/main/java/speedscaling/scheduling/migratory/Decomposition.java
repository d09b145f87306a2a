package speedscaling.scheduling.migratory;

import static speedscaling.scheduling.migratory.internal.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import speedscaling.internal.Monitor;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.migratory.Interval.Share;
import speedscaling.scheduling.migratory.internal.Matching;

/**
 * Turns an interval's shares into matchings, as in Birkhoff's theorem. Every processor works off a
 * share, and so does every job that is <em>urgent</em>: it needs all the time that is left. When a
 * share runs out or a job turns urgent, an alternating path mends the matching, so little changes.
 */
final class Decomposition {

  private final Interval interval;
  private final double[] busy;
  private final Share[] running;
  private final int[] places;
  private final boolean[] tried;
  private double left;

  private Decomposition(Interval interval) {
    this.interval = interval;
    busy = interval.busyTimes();
    running = new Share[interval.shares.length];
    places = Matching.idle(busy.length);
    tried = new boolean[running.length];
    left = interval.length();
  }

  /** Uses up an interval's shares. Where they can, the jobs that ran just before go on. */
  static List<Phase> phasesOf(Interval interval, int[] before) {
    var rest = new Decomposition(interval);
    for (int i = 0; i < before.length; i++) {
      for (Share share = interval.shares[i]; share != null; share = share.next) {
        if (share.job != NONE && interval.alive[share.job] == before[i]) {
          rest.seat(share, i);
        }
      }
    }
    List<Phase> phases = new ArrayList<>(2);
    while (rest.mend()) {
      Monitor.pollInterrupt();
      phases.add(rest.run());
    }
    return phases;
  }

  /** Returns whether there is anything left to run. */
  private boolean mend() {
    for (int job = 0; job < busy.length; job++) {
      if (places[job] == NONE && isUrgent(job)) {
        Arrays.fill(tried, false);
        findProcessor(job);
      }
    }
    boolean any = false;
    for (int i = 0; i < running.length; i++) {
      if (running[i] == null) {
        Arrays.fill(tried, false);
        findShare(i);
      }
      any |= running[i] != null;
    }
    return any;
  }

  private boolean isUrgent(int job) {
    return job != NONE && busy[job] > 0 && busy[job] >= left - Tolerance.SLIVER * interval.length();
  }

  private boolean findProcessor(int job) {
    for (int i = 0; i < running.length; i++) {
      for (Share share = interval.shares[i]; share != null && !tried[i]; share = share.next) {
        if (share.job == job) {
          tried[i] = true;
          if (running[i] == null || !isUrgent(running[i].job) || findProcessor(running[i].job)) {
            seat(share, i);
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean findShare(int processor) {
    tried[processor] = true;
    // The busiest job that is waiting would be the first to turn urgent and interrupt another.
    Share waiting = null;
    for (Share share = interval.shares[processor]; share != null; share = share.next) {
      if ((share.job == NONE || places[share.job] == NONE)
          && (waiting == null || busyOf(share) > busyOf(waiting))) {
        waiting = share;
      }
    }
    for (Share share = interval.shares[processor];
        share != null && waiting == null;
        share = share.next) {
      if (!tried[places[share.job]] && findShare(places[share.job])) {
        waiting = share;
      }
    }
    if (waiting != null) {
      seat(waiting, processor);
    }
    return waiting != null;
  }

  private double busyOf(Share share) {
    return share.job == NONE ? 0 : busy[share.job];
  }

  private void seat(Share share, int processor) {
    Share old = running[processor];
    if (old != null && old.job != NONE && places[old.job] == processor) {
      places[old.job] = NONE;
    }
    running[processor] = share;
    if (share != null && share.job != NONE) {
      places[share.job] = processor;
    }
  }

  /** Runs the matching for as long as it stays valid. */
  private Phase run() {
    var phase = new Phase(Matching.idle(running.length));
    phase.time = Double.POSITIVE_INFINITY;
    for (Share share : running) {
      phase.time = share == null ? phase.time : Math.min(phase.time, share.time);
    }
    for (int job = 0; job < busy.length; job++) {
      if (places[job] == NONE && busy[job] > 0 && !isUrgent(job)) {
        phase.time = Math.min(phase.time, left - busy[job]);
      }
    }
    left -= phase.time;
    for (int i = 0; i < running.length; i++) {
      Share share = running[i];
      if (share != null) {
        // What a share has left after a far longer run is rounding error.
        double taken =
            share.time - phase.time < Tolerance.SLIVER * phase.time ? share.time : phase.time;
        if (share.job != NONE) {
          phase.jobs[i] = interval.alive[share.job];
          busy[share.job] = Shift.less(busy[share.job], taken);
        }
        interval.take(share, i, taken);
        if (share.time == 0) {
          seat(null, i);
        }
      }
    }
    return phase;
  }
}
