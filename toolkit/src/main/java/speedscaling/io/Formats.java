package speedscaling.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import speedscaling.io.internal.benchmarks.ShopBenchmark;
import speedscaling.io.internal.benchmarks.WorkloadTrace;
import speedscaling.io.internal.graphs.GraphReader;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputFile;
import speedscaling.io.internal.input.InputText;
import speedscaling.io.internal.json.JsonDocument;
import speedscaling.io.internal.tables.TableReader;
import speedscaling.model.InputException;
import speedscaling.model.Instance;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;
import speedscaling.model.Problem;
import speedscaling.model.Scheduling;
import speedscaling.model.internal.GraphLimits;

/** Recognises a text's format and hands it to that reader. */
final class Formats {
  private static final int PROBE = 200_000;
  private static final Pattern JSON =
      Pattern.compile("\\A\\s*+[{\\[]\\s*+([\"'{}\\]/]|\\w++\\s*+:|\\z)");
  private static final int LONG_FILE = 1 << 20;
  private static final Pattern JSON_OBJECT = Pattern.compile("\\s*+\\{\\s*+\"");
  private static final Pattern GML = Pattern.compile("(?i)(?<!\\S)graph\\s*+\\[");

  private Formats() {}

  static Instance read(InputFile file, ImportContext context) {
    // Long JSON and the start of a long trace are streamed. Short files take the usual way, which
    // also knows old code pages.
    byte[] start = file.head(LONG_FILE);
    if (start.length == LONG_FILE) {
      Charset charset = InputText.likelyCharset(start, context);
      String head = new String(start, 0, PROBE, charset).replace("\ufeff", "");
      if (charset.equals(StandardCharsets.UTF_8)
          && JSON_OBJECT.matcher(head).lookingAt()
          && !context.has(ImportOption.ENCODING)) {
        return orExplainLookalike(head, () -> adjusted(JsonDocument.readInstance(file), context));
      }
      if (context.has(ImportOption.FIRST) && WorkloadTrace.looksLike(head)) {
        return file.readLines(charset, lines -> WorkloadTrace.read(head, lines, context));
      }
    }
    byte[] bytes = file.bytes();
    return TableReader.isWorkbook(bytes)
        ? TableReader.of(bytes, context.option(ImportOption.INSTANCE, String.class), context).read()
        : read(InputText.decode(bytes, context), context);
  }

  static Instance read(String text, ImportContext context) {
    String head = text.substring(0, Math.min(PROBE, text.length()));
    if (text.isBlank()) {
      throw new InputException("it is empty");
    }
    if (JSON.matcher(head).lookingAt()) {
      return orExplainLookalike(head, () -> adjusted(Json.parse(text), context));
    }
    if (GraphReader.isXml(head)) {
      return GraphReader.fromXml(text, context);
    }
    TableReader tables = TableReader.of(text, rows -> {}, context);
    Optional<Instance> jobs = tables.jobs(WorkloadTrace.startsWithJob(head));
    if (jobs.isPresent()) {
      return jobs.get();
    }
    if (GraphReader.isSndlib(head)) {
      return GraphReader.fromSndlib(text, context);
    }
    if (GML.matcher(head).find()) {
      return GraphReader.fromGml(text, context);
    }
    TableReader links = TableReader.of(text, rows -> GraphLimits.require(0, rows), context);
    Optional<Instance> network = WorkloadTrace.looksLike(head) ? Optional.empty() : links.network();
    return network.orElseGet(() -> orExplainLookalike(head, () -> bareRows(text, head, context)));
  }

  /** Gives a network that has only links the demands of the file that the user named, if any. */
  static Instance withDemands(Instance instance, ImportContext context) {
    if (!(instance instanceof Network links
        && links.demands().isEmpty()
        && context.has(ImportOption.DEMAND_TABLE))) {
      return instance;
    }
    NetworkBuilder builder = links.toBuilder();
    return InputFile.read(
        context.option(ImportOption.DEMAND_TABLE, Path.class).orElseThrow(),
        file -> {
          byte[] start = file.head(PROBE);
          String head =
              new String(start, InputText.likelyCharset(start, context)).replace("\ufeff", "");
          if (!TableReader.isWorkbook(start)
              && (GraphReader.isXml(head) || GraphReader.isSndlib(head))) {
            GraphReader.addSndlibDemands(InputText.decode(file.bytes(), context), builder, context);
          } else {
            TableReader.of(file.bytes(), Optional.empty(), context).addDemands(builder);
          }
          return builder.build();
        });
  }

  /** Tries a reader, and if it fails on a format that only resembles ours, says which that is. */
  private static Instance orExplainLookalike(String head, Supplier<Instance> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw LookalikeFormats.explain(head).map(InputException::new).orElse(e);
    }
  }

  /** Reads the formats that no keyword gives away. */
  private static Instance bareRows(String text, String head, ImportContext context) {
    if (WorkloadTrace.looksLike(head)) {
      return WorkloadTrace.read(head, text.lines(), context);
    }
    Optional<Instance> unknownTable = TableReader.of(text, rows -> {}, context).anyJobs(text);
    if (unknownTable.isPresent()) {
      return unknownTable.get();
    }
    if (ShopBenchmark.looksLike(head)) {
      return ShopBenchmark.read(text, context);
    }
    throw new InputException(
        "the format is not recognised. A table needs a header row with the columns job, release, deadline and work, or for links from and to, parted by commas, semicolons or tabs. The other formats are .xlsx, JSON, OR-Library and Taillard job shops, SWF, SNDlib, GML and GraphML");
  }

  /** Applies the options to an instance that was read from JSON. */
  private static Instance adjusted(Instance instance, ImportContext context) {
    if (instance instanceof Scheduling scheduling && instance.problem() != Problem.JOB_SHOP) {
      return context
          .option(ImportOption.PROBLEM, Problem.class)
          .map(problem -> scheduling.toBuilder().problem(problem).build())
          .orElse(scheduling);
    }
    context.requireProblem(instance.problem());
    if (instance instanceof Scheduling shop) {
      shop.jobs().stream()
          .filter(job -> job.operations().isEmpty())
          .findFirst()
          .map(job -> InputText.quote(job.id()))
          .ifPresent(
              id ->
                  context.note(
                      "a job whose list of operations is empty, such as %s, gets no piece", id));
    }
    return instance;
  }
}
