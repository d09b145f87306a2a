package speedscaling.model;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import speedscaling.model.internal.Tolerance;

/** The {@link Checker}'s rules for one schedule. */
final class ScheduleRules {
  private final Scheduling instance;
  private final double slack;
  private final List<String> violations = new ArrayList<>();

  ScheduleRules(Scheduling instance) {
    this.instance = instance;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (Job job : instance.jobs()) {
      for (Task task : job.tasks().isEmpty() ? List.of(job.usual()) : job.tasks().values()) {
        first = Math.min(first, task.release());
        last = Math.max(last, task.deadline());
      }
    }
    slack = Tolerance.TIME * (last - first) + 4 * Math.max(Math.ulp(first), Math.ulp(last));
  }

  Verdict judge(List<Piece> pieces) {
    Map<String, Job> jobs = new HashMap<>();
    instance.jobs().forEach(job -> jobs.put(job.id(), job));
    Map<String, List<Piece>> byJob = new HashMap<>();
    Map<String, List<Piece>> byProcessor = new LinkedHashMap<>();
    List<Piece> sound = new ArrayList<>();
    for (Piece piece :
        pieces.stream()
            .sorted(Comparator.comparingDouble(Piece::start).thenComparingDouble(Piece::end))
            .toList()) {
      if (checkPiece(piece, jobs.get(piece.job()))) {
        sound.add(piece);
        byJob.computeIfAbsent(piece.job(), id -> new ArrayList<>()).add(piece);
        byProcessor.computeIfAbsent(piece.processor(), id -> new ArrayList<>()).add(piece);
      }
    }
    byProcessor.forEach((id, own) -> checkDisjoint("processor '" + id + "'", own));
    for (Job job : instance.jobs()) {
      List<Piece> own = byJob.getOrDefault(job.id(), List.of());
      if (instance.problem() == Problem.JOB_SHOP) {
        checkOperations(job, own);
      } else {
        checkJob(job, own);
      }
    }
    return new Verdict(new Schedule(instance, sound).energy(), violations);
  }

  /** Returns whether the piece is well formed enough to take part in the other checks. */
  private boolean checkPiece(Piece piece, Job job) {
    if (job == null) {
      report("there is no job '%s'", piece.job());
      return false;
    }
    if (piece.operation() < 0 || piece.operation() >= Math.max(1, job.operations().size())) {
      report("job '%s' has no operation %s", job.id(), piece.operation());
      return false;
    }
    String name = name(job, piece.operation());
    Task task = taskOf(job, piece);
    if (task == null) {
      report("%s may not run on '%s'", name, piece.processor());
      return false;
    }
    if (!(piece.length() > 0 && piece.speed() > 0 && Double.isFinite(piece.work()))) {
      report(
          "%s runs from %s to %s at speed %s; length and speed must be finite and above 0",
          name, piece.start(), piece.end(), piece.speed());
      return false;
    }
    PowerProfile profile = instance.profile(piece.processor());
    if (!profile.hasSpeed(piece.speed())) {
      report(
          "%s runs at speed %s, which '%s' does not have%s",
          name,
          piece.speed(),
          piece.processor(),
          piece.speed() > profile.maxSpeed()
              ? Require.format("; its top speed is %s", profile.maxSpeed())
              : "");
    }
    if (piece.start() < task.release() - slack || piece.end() > task.deadline() + slack) {
      report(
          "%s runs from %s to %s, outside its window from %s to %s on '%s'",
          name, piece.start(), piece.end(), task.release(), task.deadline(), piece.processor());
    }
    return true;
  }

  private static Task taskOf(Job job, Piece piece) {
    if (job.operations().isEmpty()) {
      return job.tasks().get(piece.processor());
    }
    Operation operation = job.operations().get(piece.operation());
    return operation.processor().equals(piece.processor()) ? operation.task() : null;
  }

  private static String name(Job job, int operation) {
    return (job.operations().isEmpty() ? "" : "operation " + operation + " of ")
        + "job '"
        + job.id()
        + "'";
  }

  private void checkJob(Job job, List<Piece> pieces) {
    checkWork(job, 0, job.isFree(), pieces);
    List<String> used = pieces.stream().map(Piece::processor).distinct().toList();
    if (used.size() > 1 && instance.problem() == Problem.MIGRATORY) {
      checkDisjoint("job '" + job.id() + "'", pieces);
    } else if (used.size() > 1) {
      report("job '%s' migrates between %s", job.id(), used);
    }
    for (int k = 1; k < pieces.size() && instance.problem() == Problem.NON_PREEMPTIVE; k++) {
      if (pieces.get(k).start() > pieces.get(k - 1).end() + slack) {
        report("job '%s' is preempted at time %s", job.id(), pieces.get(k - 1).end());
      }
    }
  }

  private void checkOperations(Job job, List<Piece> pieces) {
    Map<Integer, List<Piece>> byOperation = pieces.stream().collect(groupingBy(Piece::operation));
    Piece previous = null;
    for (int k = 0; k < job.operations().size(); k++) {
      List<Piece> own = byOperation.getOrDefault(k, List.of());
      checkWork(job, k, job.operations().get(k).task().work() == 0, own);
      if (own.isEmpty()) {
        continue;
      }
      if (previous != null && own.get(0).start() < previous.end() - slack) {
        report(
            "%s starts at %s, before operation %s ends at %s",
            name(job, k), own.get(0).start(), previous.operation(), previous.end());
      }
      previous = Collections.max(own, Comparator.comparingDouble(Piece::end));
    }
  }

  private void checkWork(Job job, int operation, boolean free, List<Piece> pieces) {
    double done = pieces.stream().mapToDouble(p -> p.work() / taskOf(job, p).work()).sum();
    double blur = pieces.stream().mapToDouble(p -> blurOf(p) / taskOf(job, p).work()).sum();
    if (pieces.isEmpty() && !free) {
      report("%s never runs", name(job, operation));
    } else if (!pieces.isEmpty()
        && !(Math.abs(done - 1) <= Tolerance.ANSWER + Math.min(Tolerance.CLOCK, blur))) {
      report("%s gets %s%% of its work", name(job, operation), Math.rint(done * 1e8) / 1e6);
    }
  }

  /** Returns the work that hangs on the rounding of a piece's ends, if its speed is not free. */
  private double blurOf(Piece piece) {
    PowerProfile profile = instance.profile(piece.processor());
    boolean isFixed = !profile.levels().isEmpty() || piece.speed() >= profile.maxSpeed();
    return isFixed ? (Math.ulp(piece.start()) + Math.ulp(piece.end())) * piece.speed() : 0;
  }

  private void checkDisjoint(String owner, List<Piece> byStart) {
    Piece running = null;
    for (Piece piece : byStart) {
      if (running != null && piece.start() < running.end() - slack) {
        report(
            "%s runs two pieces at time %s: '%s' on '%s' and '%s' on '%s'",
            owner,
            piece.start(),
            running.job(),
            running.processor(),
            piece.job(),
            piece.processor());
      }
      if (running == null || piece.end() > running.end()) {
        running = piece;
      }
    }
  }

  private void report(String format, Object... values) {
    violations.add(Require.format(format, values));
  }
}
