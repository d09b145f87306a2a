package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.toSet;
import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import speedscaling.io.internal.input.Cores;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.PowerProfile;
import speedscaling.model.Problem;
import speedscaling.model.Processor;
import speedscaling.model.Scheduling;

/** Reads which processors a table has, which of them each entry may use, and their power curves. */
final class JobProcessors {
  /** Logs write -1 for a job that is not pinned. */
  private static final Pattern ANY =
      Pattern.compile("(?i)\\*|-1(\\.0+)?|(any|all|either|both)( (processor|machine|core|cpu)s?)?");

  private static final Pattern BRACKETED = Pattern.compile("\\[.*]|\\{.*}");
  private static final Pattern COMMA = Pattern.compile("[,;|\\n]| or ");

  /**
   * Separators that also occur within names, as in "big core". They split a cell only into names
   * that the table has elsewhere.
   */
  private static final Pattern WEAK = Pattern.compile(" and |[/+&\\s]");

  private static final Pattern RANGE = Pattern.compile("(\\d{1,3})-(\\d{1,3})");

  private final List<Entry> entries;
  private final ColumnPlan plan;
  private final ImportContext context;

  /** The processors that each text names, where none means any. */
  private final Map<String, List<String>> lists = new LinkedHashMap<>();

  private final List<String> all;
  private final Optional<Cores> chip;

  JobProcessors(List<Entry> entries, ColumnPlan plan, ImportContext context) {
    this.entries = entries;
    this.plan = plan;
    this.context = context;
    for (Cell cell : plan.cells(Use.PROCESSOR)) {
      if (cell.isVoid()) {
        throw cell.error("must hold a name, several names, or 'any'");
      }
      lists.computeIfAbsent(cell.text(), JobProcessors::split);
    }
    Set<String> known = lists.values().stream().flatMap(List::stream).collect(toSet());
    replaceNames(name -> splitIfKnown(name, known));
    Optional<String> choice =
        lists.keySet().stream().filter(k -> lists.get(k).size() != 1).findFirst();
    choice.ifPresent(
        text -> context.note("a cell such as %s is read as a choice of processors", quote(text)));
    plan.processors.forEach(name -> lists.put(name, List.of(name)));
    List<String> named = lists.values().stream().flatMap(List::stream).distinct().toList();
    chip = context.chip();
    all =
        chip.map(cores -> List.copyOf(cores.processors().keySet()))
            .orElseGet(() -> named.isEmpty() ? context.processorNames(1) : named);
    chip.ifPresent(cores -> replaceNames(cores::called));
    plan.noteTwins(all, name -> false);
  }

  private void replaceNames(Function<String, List<String>> meaning) {
    lists.replaceAll(
        (text, names) -> names.stream().map(meaning).flatMap(List::stream).distinct().toList());
  }

  private static List<String> split(String text) {
    if (ANY.matcher(text).matches()) {
      return List.of();
    }
    if (BRACKETED.matcher(text).matches()) {
      return parts(COMMA, text.substring(1, text.length() - 1).replaceAll("[\"']", ""));
    }
    return text.contains("\"") || !COMMA.matcher(text).find() ? List.of(text) : parts(COMMA, text);
  }

  private List<String> splitIfKnown(String name, Set<String> known) {
    Matcher range = RANGE.matcher(name);
    List<String> parts =
        range.matches()
            ? IntStream.rangeClosed(
                    Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .mapToObj(String::valueOf)
                .toList()
            : parts(WEAK, name);
    if (parts.stream().noneMatch(known::contains)) {
      return List.of(name);
    }
    if (range.matches() || known.containsAll(parts)) {
      return parts;
    }
    context.note(
        "%s is read as the name of one processor; part several names by commas", quote(name));
    return List.of(name);
  }

  private static List<String> parts(Pattern separator, String text) {
    return separator.splitAsStream(text).map(String::strip).filter(p -> !p.isEmpty()).toList();
  }

  /** Returns the processors that the entry names, which are none if it takes any. */
  List<String> named(Entry entry) {
    return lists.getOrDefault(entry.processors(), List.of());
  }

  List<String> allowed(Entry entry) {
    return named(entry).isEmpty() ? all : named(entry);
  }

  /** Returns a builder that has the processors. */
  Scheduling.Builder builder(Problem problem) {
    if (chip.isPresent()) {
      for (Use use : EnumSet.range(Use.ALPHA, Use.STATIC_POWER)) {
        if (plan.has(use)) {
          Column column = plan.of(use).column;
          throw column.error(
              "describes a processor, and so does %s; %s", ImportOption.CHIP, column.orIgnore());
        }
      }
      return chip.get().builder(problem);
    }
    double[] alphas = context.processorAlphas(all.size(), forAll(Use.ALPHA));
    double[] coefficients = forAll(Use.COEFFICIENT);
    Map<String, Double> topSpeeds = values(Use.MAX_SPEED);
    Map<String, Double> staticPowers = values(Use.STATIC_POWER);
    var builder = Scheduling.builder().problem(problem);
    for (int i = 0; i < all.size(); i++) {
      var law =
          new Processor(all.get(i), alphas[i], coefficients.length == 0 ? 1 : coefficients[i]);
      builder.processor(
          law.id(),
          PowerProfile.law(law.alpha(), law.coefficient())
              .withMaxSpeed(topSpeeds.getOrDefault(law.id(), Double.POSITIVE_INFINITY))
              .withStaticPower(staticPowers.getOrDefault(law.id(), 0.0)));
    }
    return builder;
  }

  /** Returns the values that the rows give, by processor. */
  private Map<String, Double> values(Use use) {
    Map<String, Double> values = new HashMap<>();
    for (Entry entry : entries.stream().filter(entry -> entry.has(use)).toList()) {
      Cell cell = entry.get(use);
      double value = plan.amounts.number(entry.reading(use), cell);
      if (use == Use.MAX_SPEED && value <= 0) {
        throw cell.error("must be above 0, or empty for no top speed");
      }
      if (use == Use.STATIC_POWER && value < 0) {
        throw cell.error("must be at least 0");
      }
      for (String processor : allowed(entry)) {
        double earlier = values.computeIfAbsent(processor, key -> value);
        if (earlier != value) {
          throw cell.error(
              "differs from the %s that an earlier row gives processor %s; the %s belongs to a processor, not to a job",
              InputText.plain(earlier), quote(processor), use);
        }
      }
    }
    return values;
  }

  /** Returns the value that the rows give each processor, or none if no row gives any. */
  private double[] forAll(Use use) {
    Map<String, Double> values = values(use);
    for (String processor : all) {
      if (!values.isEmpty() && !values.containsKey(processor)) {
        throw refusal("no row gives the %s of processor %s; fill it in", use, quote(processor));
      }
    }
    return all.stream().filter(values::containsKey).mapToDouble(values::get).toArray();
  }
}
