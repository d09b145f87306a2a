package speedscaling.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import speedscaling.io.Imported;
import speedscaling.io.Importer;
import speedscaling.io.internal.input.Notes;
import speedscaling.model.InputException;
import speedscaling.model.Instance;
import speedscaling.model.Problem;

/** The file and the reader's options, which both commands take. */
final class Input {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "JSON, CSV, TSV, .xlsx, a job shop, SWF, SNDlib, GML or GraphML; it may be gzipped.")
  Path file;

  private Importer importer = Importer.defaults();
  long seed = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
  void seed(long value) {
    seed = value;
  }

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "non-migratory, migratory, non-preemptive or job-shop.")
  void problem(Problem value) {
    importer = importer.problem(value);
  }

  @Option(
      names = "--alpha",
      paramLabel = "A[,B...]",
      description = "One alpha for all processors or edges, or one for each.")
  void alpha(String list) {
    try {
      importer =
          importer.alphas(
              Arrays.stream(list.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    } catch (NumberFormatException e) {
      throw new InputException(
          "--alpha is '" + list + "'; it takes numbers parted by commas, as in 3,1.62");
    }
  }

  @Option(
      names = "--processors",
      paramLabel = "N",
      description = "Tables and traces: how many, if the file names none.")
  void processors(int value) {
    importer = importer.processors(value);
  }

  @Option(
      names = "--chip",
      paramLabel = "FILE",
      description =
          "Tables and traces: the processors, from a table of processor, speed and power, or from freqbench.")
  void chip(Path value) {
    importer = importer.chip(value);
  }

  @Option(
      names = "--cores",
      paramLabel = "KIND=N,...",
      description = "How many cores of each kind the chip has, as in big=4,little=4.")
  void cores(String counts) {
    importer = importer.cores(counts);
  }

  @Option(
      names = "--columns",
      paramLabel = "USE=NAME,...",
      description =
          "Tables: which column holds what, as in job=order,work[ms]=effort,ignore=setup.")
  void columns(String pairs) {
    importer = importer.columns(pairs);
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "Tables: the decimal mark, . or ,")
  void decimal(char value) {
    importer = importer.decimal(value);
  }

  @Option(names = "--dates", paramLabel = "ORDER", description = "Tables: dmy or mdy.")
  void dates(String value) {
    importer = importer.dates(value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1250.")
  void encoding(Charset value) {
    importer = importer.encoding(value);
  }

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      description = "Job shops: when every job is due.")
  void deadline(double value) {
    importer = importer.deadline(value);
  }

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "Which shop of a collection or sheet of a workbook, by name or number.")
  void instance(String value) {
    importer = importer.instance(value);
  }

  @Option(
      names = "--first",
      paramLabel = "N",
      description = "Traces: keep the first N usable jobs.")
  void first(int value) {
    importer = importer.first(value);
  }

  @Option(
      names = "--slack",
      paramLabel = "FACTOR",
      description = "Traces: a job's window over its run time (default 2).")
  void slack(double value) {
    importer = importer.slack(value);
  }

  @Option(
      names = "--work",
      paramLabel = "MEASURE",
      description = "Traces: run-time (default), or processor-time for run time x processors.")
  void work(String value) {
    importer = importer.work(value);
  }

  @Option(
      names = "--unit",
      paramLabel = "BANDWIDTH",
      description = "SNDlib: the size of one demand (default 1).")
  void unit(double value) {
    importer = importer.unit(value);
  }

  @Option(
      names = "--whole-demands",
      description = "SNDlib: each demand keeps its size and takes one path.")
  void wholeDemands(boolean value) {
    importer = importer.wholeDemands(value);
  }

  @Option(
      names = "--demand-table",
      paramLabel = "FILE",
      description = "Networks: the demands, as a table, a matrix or an SNDlib file.")
  void demandTable(Path value) {
    importer = importer.demandTable(value);
  }

  @Option(names = "--directed", description = "Tables of links: a link runs one way only.")
  void directed(boolean value) {
    importer = importer.directed(value);
  }

  @Option(
      names = "--demands",
      paramLabel = "N",
      description = "GML and GraphML: how many random demands.")
  void demands(int value) {
    importer = importer.demands(value);
  }

  /** Reads the file, and prints how its columns were read and the reader's notes. */
  Instance read() {
    Imported imported = importer.seed(seed).read(file);
    PrintWriter err = spec.commandLine().getErr();
    Notes.of(imported.notes()).planLines().forEach(err::println);
    imported.notes().forEach(note -> err.println("note: " + Flags.inPlaceOfMethods(note)));
    return imported.instance();
  }
}
