package speedscaling.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import speedscaling.experiment.Baselines;
import speedscaling.experiment.Family;
import speedscaling.experiment.Generator;
import speedscaling.experiment.Solvers;
import speedscaling.experiment.Study;
import speedscaling.io.Importer;
import speedscaling.io.Json;
import speedscaling.model.Problem;

/**
 * Holds the toolkit to its releases, whose jars wrote every file in resources/release. The release
 * that added format 2 wrote api.txt and the folder format-2. Both called themselves 0.1.0.
 */
class ReleaseTest {
  private static final Path SAVED = Path.of("src/test/resources/release");
  private static final ObjectMapper MAPPER = new ObjectMapper();

  static Stream<Path> folders() {
    return Stream.of(SAVED, SAVED.resolve("format-2"));
  }

  static Stream<String> stems() {
    return folders()
        .flatMap(folder -> Arrays.stream(Problem.values()).map(problem -> folder + "/" + problem));
  }

  @Test
  void everyReleasedSignatureShapeAndFlagRemains() throws Exception {
    List<String> lost = new ArrayList<>(Files.readAllLines(SAVED.resolve("api.txt")));
    assertTrue(lost.size() > 1000);
    lost.removeAll(PublicApi.facts());
    assertEquals(List.of(), lost);
  }

  @ParameterizedTest
  @MethodSource("stems")
  void aSavedResultOpensWhole(String stem) throws Exception {
    Path file = Path.of(stem + "-result.json");
    assertEquals(
        withoutVersion(Files.readString(file)), withoutVersion(Json.write(Json.readResult(file))));
  }

  @ParameterizedTest
  @MethodSource("stems")
  void aSavedInstanceOpensWhole(String stem) throws Exception {
    Path file = Path.of(stem + ".json");
    assertEquals(MAPPER.readTree(file.toFile()), MAPPER.readTree(Json.write(Json.read(file))));
    assertEquals(Json.read(file), Importer.defaults().read(file).instance());
  }

  @Test
  void eachSeedKeepsItsInstance() throws Exception {
    List<String> saved = Files.readAllLines(SAVED.resolve("generated.txt"));
    assertEquals(Family.values().length * Problem.values().length, saved.size());
    for (String line : saved) {
      String[] parts = line.split(" ", 3);
      assertEquals(
          Json.parse(parts[2]),
          Generator.of(Family.valueOf(parts[0]))
              .size(4)
              .width(3)
              .instance(Problem.valueOf(parts[1]), 7),
          line);
    }
    assertEquals(
        Json.read(SAVED.resolve("format-2/generated.json")),
        Generator.of(Family.RANDOM).size(4).width(3).bandwidthsUpTo(5).network(7));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void aSavedJournalIsResumedWithoutRepeatingARun(Path release, @TempDir Path folder)
      throws Exception {
    // A run is recalled only by the version that made it, and tests have no version number.
    String saved =
        Files.readString(release.resolve("journal.jsonl"))
            .replace("version 0.1.0", "version " + Json.version());
    Path journal = Files.writeString(folder.resolve("journal.jsonl"), saved);
    var runs =
        Study.of(
                (at, seed) ->
                    Generator.of(Family.RANDOM)
                        .size(at.whole("jobs"))
                        .scheduling(Problem.NON_MIGRATORY, seed))
            .parameter("jobs", 3, 5)
            .seeds(2)
            .solver("default", Solvers.byProblem())
            .solver("greedy", Baselines::greedy)
            .resumable(journal)
            .run()
            .timedTable();
    assertEquals(saved, Files.readString(journal));
    assertEquals(8, runs.rowCount());
    for (String line : saved.lines().skip(1).toList()) {
      JsonNode run = MAPPER.readTree(line);
      for (String measure : List.of("energy", "seconds")) {
        assertFalse(runs.doubleColumn(measure).isEqualTo(run.get(measure).asDouble()).isEmpty());
      }
    }
  }

  private static JsonNode withoutVersion(String result) throws Exception {
    return MAPPER.readTree(result.replaceFirst("\"(0\\.1\\.0|" + Json.version() + ")\"", "\"\""));
  }
}
