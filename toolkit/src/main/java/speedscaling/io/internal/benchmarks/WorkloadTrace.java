package speedscaling.io.internal.benchmarks;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import speedscaling.io.internal.input.Cores;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.InputException;
import speedscaling.model.Problem;
import speedscaling.model.Scheduling;
import speedscaling.model.internal.Heap;

/**
 * The Standard Workload Format. A job's work is its run time, and its release is its submit time.
 */
public final class WorkloadTrace {
  public static final String RUN_TIME = "run-time";
  public static final String PROCESSOR_TIME = "processor-time";

  private static final int FIELDS = 18;
  private static final int SUBMIT = 1;
  private static final int RUN = 3;
  private static final int ALLOCATED = 4;
  private static final int REQUESTED = 7;
  private static final int STATUS = 10;
  private static final int PRECEDING = 16;

  // The statuses from 2 to 4 mark a line as one part of a job, and 2 says that more follow.
  private static final int CONTINUED = 2;
  private static final int LAST_PART_FAILED = 4;

  private static final double SLACK = 2;
  private static final int PROCESSORS = 4;

  /** A job, or the sum of its parts so far. */
  private record Logged(int line, double submit, double run, double work, boolean whole) {}

  private final boolean timesProcessors;
  private final Map<String, Logged> jobs = new LinkedHashMap<>();
  private final Set<String> unfinished = new HashSet<>();
  private final Set<String> parallel = new HashSet<>();
  private final Set<String> dependent = new HashSet<>();
  private final Map<String, Integer> skipped = new TreeMap<>();

  private WorkloadTrace(boolean timesProcessors) {
    this.timesProcessors = timesProcessors;
  }

  public static boolean looksLike(String head) {
    return head.stripLeading().startsWith(";") || startsWithJob(head);
  }

  /** Says whether a job's line comes first, or right after a line of column names. */
  public static boolean startsWithJob(String head) {
    return lines(head.lines())
        .skip(header(head).isPresent() ? 1 : 0)
        .limit(1)
        .anyMatch(WorkloadTrace::isJob);
  }

  private static Optional<InputText.Line> header(String text) {
    return lines(text.lines())
        .findFirst()
        .filter(
            line ->
                line.words().length >= FIELDS
                    && Arrays.stream(line.words()).noneMatch(InputText::isNumber));
  }

  private static Stream<InputText.Line> lines(Stream<String> text) {
    return InputText.numbered(text).filter(line -> !line.text().startsWith(";"));
  }

  private static boolean isJob(InputText.Line line) {
    String[] words = line.words();
    return words.length >= FIELDS
        && Arrays.stream(words).limit(FIELDS).allMatch(InputText::isNumber);
  }

  /** Takes the start of the text, and its lines, of which it reads no more than it needs. */
  public static Scheduling read(String head, Stream<String> text, ImportContext context) {
    Problem problem = context.problem(Problem.NON_MIGRATORY);
    if (problem == Problem.JOB_SHOP) {
      throw new InputException("a trace has no operations, so it cannot be a job shop");
    }
    Optional<Cores> chip = context.chip();
    List<String> processors =
        chip.map(cores -> List.copyOf(cores.processors().keySet()))
            .orElseGet(
                () -> context.processorNames(problem == Problem.NON_PREEMPTIVE ? 1 : PROCESSORS));
    var builder =
        chip.map(cores -> cores.builder(problem))
            .orElseGet(() -> context.builder(problem, processors));
    double speed = chip.map(Cores::topSpeed).orElse(1.0);
    if (chip.isPresent()) {
      context.note(
          "the trace's run times are taken to be at the chip's top speed, so work is time × "
              + InputText.rounded(speed));
    }
    double slack =
        context.optionOr(
            ImportOption.SLACK,
            Double.class,
            SLACK,
            "a job's window is " + InputText.plain(SLACK) + " times its run time");
    var trace =
        new WorkloadTrace(
            context
                .option(ImportOption.WORK, String.class)
                .orElse(RUN_TIME)
                .equals(PROCESSOR_TIME));
    trace.collect(head, text, context);
    try {
      Heap.requireJobs(trace.jobs.size(), (long) trace.jobs.size() * processors.size());
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "; or keep fewer jobs with " + ImportOption.FIRST);
    }
    trace.jobs.forEach(
        (id, job) ->
            InputText.atLine(
                job.line(),
                () ->
                    builder.job(
                        id, job.submit(), job.submit() + slack * job.run(), speed * job.work())));
    trace.note(context);
    return builder.build();
  }

  private void collect(String head, Stream<String> text, ImportContext context) {
    int wanted = context.option(ImportOption.FIRST, Integer.class).orElse(Integer.MAX_VALUE);
    Optional<InputText.Line> header = header(head);
    header.ifPresent(
        line ->
            context.note(
                "line %s is skipped as a header; the fields are read in SWF's order",
                line.number()));
    Iterator<InputText.Line> lines = lines(text).skip(header.isPresent() ? 1 : 0).iterator();
    while (lines.hasNext() && (jobs.size() < wanted || !unfinished.isEmpty())) {
      InputText.Line line = lines.next();
      String[] fields = line.words();
      if (fields.length < FIELDS) {
        throw line.error("a job of an SWF trace has " + FIELDS + " fields, not " + fields.length);
      }
      if (jobs.size() < wanted || jobs.containsKey(fields[0])) {
        add(line, fields);
      }
    }
    if (jobs.isEmpty()) {
      throw new InputException(
          "this SWF trace has no job with a positive run time"
              + (timesProcessors ? " and processor count" : ""));
    }
  }

  private void add(InputText.Line line, String[] fields) {
    String id = fields[0];
    double submit = InputText.number(fields[SUBMIT], line.number(), "the submit time");
    double run = InputText.number(fields[RUN], line.number(), "the run time");
    double status = InputText.number(fields[STATUS], line.number(), "the status");
    double count =
        Stream.of(fields[ALLOCATED], fields[REQUESTED])
            .filter(InputText::isNumber)
            .mapToDouble(Double::parseDouble)
            .filter(value -> value > 0)
            .findFirst()
            .orElse(0);
    double work = timesProcessors ? run * count : run;
    boolean whole = status < CONTINUED || status > LAST_PART_FAILED;
    Logged earlier = jobs.get(id);
    if (run <= 0) {
      skipped.merge("jobs without a positive run time", 1, Integer::sum);
    } else if (work == 0) {
      skipped.merge("jobs without a processor count", 1, Integer::sum);
    } else if (earlier == null && submit < 0) {
      skipped.merge("jobs without a submit time", 1, Integer::sum);
    } else if (earlier != null && earlier.whole()) {
      if (whole) {
        throw line.error("job '" + id + "' is on line " + earlier.line() + " too; ids must differ");
      }
      skipped.merge("lines for parts of a job that is already counted whole", 1, Integer::sum);
    } else {
      Logged start = earlier == null ? new Logged(line.number(), submit, 0, 0, false) : earlier;
      // A line for the whole job replaces the sum of its parts.
      jobs.put(
          id,
          new Logged(
              start.line(),
              start.submit(),
              run + (whole ? 0 : start.run()),
              work + (whole ? 0 : start.work()),
              whole));
      if (count > 1) {
        parallel.add(id);
      }
      if (fields[PRECEDING].matches("0*[1-9].*")) {
        dependent.add(id);
      }
    }
    if (status == CONTINUED && jobs.containsKey(id) && !jobs.get(id).whole()) {
      unfinished.add(id);
    } else {
      unfinished.remove(id);
    }
  }

  private void note(ImportContext context) {
    skipped.forEach((what, count) -> context.note(what + ": " + count + " skipped"));
    long summed = jobs.values().stream().filter(job -> !job.whole()).count();
    if (summed > 0) {
      context.note("jobs logged in parts: " + summed + " added up");
    }
    if (!parallel.isEmpty() && context.option(ImportOption.WORK, String.class).isEmpty()) {
      context.note(
          "processor counts are ignored, though %s of the jobs ran on several; set %s to take run time × processors as work",
          parallel.size(), ImportOption.WORK.call("\"" + PROCESSOR_TIME + "\""));
    }
    if (!dependent.isEmpty()) {
      context.note(
          "preceding jobs are ignored, though %s of the jobs name one; a job may run before the one that it waited for",
          dependent.size());
    }
  }
}
