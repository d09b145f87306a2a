package speedscaling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import speedscaling.model.InputException;
import speedscaling.model.Problem;
import speedscaling.model.internal.Heap;

/** The entry point of the runnable jar. */
@Command(
    name = "speedscaling",
    description = "Finds low-energy schedules and routes, with a proven gap.",
    subcommands = {SolveCommand.class, ConvertCommand.class})
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs a command, and exits with 0 on success and 2 on bad input. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionStrategy(Main::execute)
            .registerConverter(Problem.class, Main::problem)
            .setParameterExceptionHandler(
                (error, given) -> {
                  err.println(
                      "error: "
                          + Flags.inPlaceOfMethods(
                              (error.getCause() instanceof InputException
                                      ? error.getCause()
                                      : error)
                                  .getMessage())
                          + "; --help lists what is accepted");
                  return ExitCode.USAGE;
                })
            .setExecutionExceptionHandler(
                (error, command, parsed) -> {
                  if (!(error instanceof InputException)) {
                    throw error;
                  }
                  err.println("error: " + Flags.inPlaceOfMethods(error.getMessage()));
                  return ExitCode.USAGE;
                })
            .execute(arguments);
    if (out.checkError()) {
      err.println("error: the output could not be written in full");
      return ExitCode.SOFTWARE;
    }
    return status;
  }

  private static int execute(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      throw new CommandLine.ExecutionException(
          parsed.commandSpec().commandLine(), "", Heap.exhausted("this"));
    }
  }

  private static Problem problem(String name) {
    return Arrays.stream(Problem.values())
        .filter(problem -> problem.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "--problem is '"
                        + name
                        + "'; it must be one of "
                        + Arrays.toString(Problem.values())));
  }
}
