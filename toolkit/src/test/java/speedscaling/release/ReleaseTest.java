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
import java.util.Comparator;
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
import speedscaling.model.Instance;
import speedscaling.model.Problem;
import speedscaling.model.Scheduling;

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
      assertAlike(
          Json.parse(parts[2]),
          Generator.of(Family.valueOf(parts[0]))
              .size(4)
              .width(3)
              .instance(Problem.valueOf(parts[1]), 7));
    }
    assertAlike(
        Json.read(SAVED.resolve("format-2/generated.json")),
        Generator.of(Family.RANDOM).size(4).width(3).bandwidthsUpTo(5).network(7));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void aSavedJournalIsResumedWithoutRepeatingARun(Path release, @TempDir Path folder)
      throws Exception {
    // A run is recalled only for the very same instance, and by the version that made it.
    String saved =
        Files.readString(release.resolve("journal.jsonl"))
            .replace("version 0.1.0", "version " + Json.version());
    Path journal = Files.writeString(folder.resolve("journal.jsonl"), saved);
    var runs =
        Study.of(
                (at, seed) ->
                    (Scheduling)
                        Json.read(
                            SAVED.resolve("studied/" + at.whole("jobs") + "-" + seed + ".json")))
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

  /** The release drew its numbers with the platform's own functions, which may be a bit off. */
  private static void assertAlike(Instance saved, Instance drawn) throws Exception {
    Comparator<JsonNode> upToRounding =
        (a, b) ->
            a.equals(b)
                    || (a.isNumber()
                        && Math.abs(a.asDouble() - b.asDouble()) <= 4 * Math.ulp(a.asDouble()))
                ? 0
                : 1;
    assertTrue(
        MAPPER.readTree(Json.write(saved)).equals(upToRounding, MAPPER.readTree(Json.write(drawn))),
        () -> Json.write(drawn));
  }

  private static JsonNode withoutVersion(String result) throws Exception {
    return MAPPER.readTree(result.replaceFirst("\"(0\\.1\\.0|" + Json.version() + ")\"", "\"\""));
  }
}
