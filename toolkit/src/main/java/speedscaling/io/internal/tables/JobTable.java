package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.refusal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.InputException;
import speedscaling.model.JobBuilder;
import speedscaling.model.Problem;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.model.internal.Heap;

/** Turns a table of jobs into an instance. */
final class JobTable {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,15}(?:\\.\\d{1,9})?)");
  private static final String JOB_SHOP = ImportOption.PROBLEM.call("Problem.JOB_SHOP");
  private static final String FLEXIBLE =
      "a choice of machines makes a flexible job shop, which the toolkit does not solve";

  /** One way to run a job, or one of its operations. */
  private record Placement(Entry entry, String processor, Task task) {}

  private final ColumnPlan plan;
  private final ImportContext context;
  private final List<Entry> entries = new ArrayList<>();

  /** The positions of each job's entries. */
  private final Map<String, List<Integer>> jobs = new LinkedHashMap<>();

  private JobTable(ColumnPlan plan, ImportContext context) {
    this.plan = plan;
    this.context = context;
    for (int row = 0; row < plan.size(); row++) {
      addEntries(row);
    }
    Heap.requireJobs(jobs.size(), entries.size());
    if (!plan.has(Use.JOB)) {
      context.note("no column names the jobs, so each row is one: j1, j2 and so on");
    }
  }

  static Scheduling read(ColumnPlan plan, ImportContext context) {
    return new JobTable(plan, context).instance();
  }

  /** Adds an entry for the row, or for each processor that the row gives work. */
  private void addEntries(int row) {
    int before = entries.size();
    for (String processor : plan.processors.isEmpty() ? List.of("") : plan.processors) {
      var entry = new Entry(plan, row, processor);
      if (processor.isEmpty() || !entry.get(Use.WORK).rulesOut()) {
        jobs.computeIfAbsent(entry.job().name(), name -> new ArrayList<>(1)).add(entries.size());
        entries.add(entry);
      }
    }
    if (entries.size() == before) {
      Cell job = new Entry(plan, row, plan.processors.get(0)).job();
      throw job.error("has work on no processor; fill in a column of work");
    }
  }

  private Scheduling instance() {
    Problem problem = problem();
    var times = new JobTimes(entries, plan, context);
    var processors = new JobProcessors(entries, plan, context);
    plan.noteTwins(jobs.keySet(), name -> false);
    IntToLongFunction pairs =
        k -> (long) times.repeats(k) * processors.allowed(entries.get(k)).size();
    long count = jobs.values().stream().mapToLong(rows -> times.repeats(rows.get(0))).sum();
    Heap.requireJobs(count, IntStream.range(0, entries.size()).mapToLong(pairs).sum());
    Scheduling.Builder builder = processors.builder(problem);
    Optional<ChipWork> chip = context.chip().map(cores -> new ChipWork(cores, plan, context));
    for (List<Integer> rows : jobs.values()) {
      Entry first = entries.get(rows.get(0));
      for (int repeat = 0; repeat < times.repeats(rows.get(0)); repeat++) {
        List<Placement> placements = new ArrayList<>();
        for (int row : rows) {
          Entry entry = entries.get(row);
          List<String> allowed = processors.allowed(entry);
          Task given = times.task(row, repeat);
          double factor = chip.map(c -> c.factor(entry, processors.named(entry))).orElse(1.0);
          var task = new Task(given.release(), given.deadline(), factor * given.work());
          allowed.forEach(name -> placements.add(new Placement(entry, name, task)));
        }
        String id = first.job().text() + (first.has(Use.PERIOD) ? "#" + (repeat + 1) : "");
        boolean chain = problem == Problem.JOB_SHOP;
        builder.job(id, chain ? job -> chain(placements, job) : job -> describe(placements, job));
      }
    }
    plan.show(times::value);
    return builder.build();
  }

  private boolean namesProcessors() {
    return plan.has(Use.PROCESSOR) || !plan.processors.isEmpty();
  }

  private Problem problem() {
    boolean stepped = plan.has(Use.OPERATION);
    boolean chained = stepped && varies(entry -> entry.get(Use.OPERATION).text());
    // Our own tables number the operations of a job shop, also where each job has only one.
    boolean numbered =
        stepped
            && namesProcessors()
            && !plan.of(Use.OPERATION).heading.name().matches("task|process")
            && plan.cells(Use.OPERATION).stream().map(Cell::text).allMatch(InputText::isNumber);
    Problem problem =
        context.problem(chained || numbered ? Problem.JOB_SHOP : Problem.NON_MIGRATORY);
    if (problem == Problem.JOB_SHOP) {
      if (!namesProcessors()) {
        throw new InputException(
            "a job shop needs the column 'processor', and a row for each operation");
      }
    } else if (chained) {
      throw refusal(
          "the column %s gives a job several operations, which only a job shop has; set %s, or, %s",
          plan.of(Use.OPERATION), JOB_SHOP, plan.of(Use.OPERATION).column.orIgnore());
    } else if (stepped) {
      plan.skip(Use.OPERATION, "this is no job shop");
    } else if (varies(Entry::processors) && !context.has(ImportOption.PROBLEM)) {
      context.note(
          "a job with several processors needs only one of them; if it visits each in turn, set %s",
          JOB_SHOP);
    }
    return problem;
  }

  /** Says whether some job has entries that differ in this. */
  private boolean varies(Function<Entry, String> part) {
    return jobs.values().stream()
        .anyMatch(rows -> rows.stream().map(entries::get).map(part).distinct().count() > 1);
  }

  private void chain(List<Placement> placements, JobBuilder job) {
    for (int k = 1; k < placements.size(); k++) {
      Entry entry = placements.get(k).entry();
      if (entry.equals(placements.get(k - 1).entry())) {
        Cell cell = entry.get(plan.has(Use.PROCESSOR) ? Use.PROCESSOR : Use.WORK);
        throw cell.error("names several machines; %s", FLEXIBLE);
      }
    }
    for (Placement step : plan.has(Use.OPERATION) ? inOrder(placements) : placements) {
      Task task = step.task();
      job.operation(step.processor(), task.release(), task.deadline(), task.work());
    }
  }

  /** Sorts operations called 1, 2 or op1, op2 by their numbers, and leaves others in row order. */
  private List<Placement> inOrder(List<Placement> placements) {
    Function<Placement, String> step = placement -> placement.entry().get(Use.OPERATION).name();
    String complaint = "with the same operation; number each one differently, since " + FLEXIBLE;
    List<Matcher> parts = placements.stream().map(step).map(NUMBERED::matcher).toList();
    if (parts.stream().allMatch(Matcher::matches)
        && parts.stream().map(part -> part.group(1)).distinct().count() == 1) {
      Function<Placement, Double> number =
          step.andThen(text -> Double.valueOf(text.substring(parts.get(0).end(1))));
      requireDistinct(placements, number, complaint);
      return placements.stream().sorted(Comparator.comparing(number)).toList();
    }
    requireDistinct(placements, step, complaint);
    context.note("operations that are not numbered run in the order of their rows");
    return placements;
  }

  private void describe(List<Placement> placements, JobBuilder job) {
    Task usual = placements.get(0).task();
    job.window(usual.release(), usual.deadline()).work(usual.work());
    if (!namesProcessors()) {
      requireDistinct(
          placements, Placement::processor, "too; rename one, or add a column 'processor'");
      return;
    }
    String complaint = "with the same processor; drop one, or for a job shop set " + JOB_SHOP;
    requireDistinct(placements, Placement::processor, complaint);
    job.allowed(placements.stream().map(Placement::processor).toArray(String[]::new));
    for (Placement place : placements) {
      Task task = place.task();
      if (!task.equals(usual)) {
        job.windowOn(place.processor(), task.release(), task.deadline());
        job.workOn(place.processor(), task.work());
      }
    }
  }

  private static void requireDistinct(
      List<Placement> placements, Function<Placement, ?> key, String complaint) {
    Map<Object, Placement> seen = new HashMap<>();
    for (Placement placement : placements) {
      Placement earlier = seen.put(key.apply(placement), placement);
      if (earlier != null) {
        Cell job = placement.entry().job();
        throw job.error("is in row %s %s", earlier.entry().job().row(), complaint);
      }
    }
  }
}
