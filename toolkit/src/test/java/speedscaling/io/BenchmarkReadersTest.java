package speedscaling.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import speedscaling.Expect;
import speedscaling.io.internal.input.InputFile;
import speedscaling.model.Edge;
import speedscaling.model.InputException;
import speedscaling.model.Instance;
import speedscaling.model.Job;
import speedscaling.model.Network;
import speedscaling.model.Node;
import speedscaling.model.Problem;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;

class BenchmarkReadersTest {
  private static final Importer READER = Importer.defaults();

  @TempDir Path folder;

  @Test
  void bothShopLayoutsGiveTheSameShop() {
    var expected =
        Scheduling.builder()
            .problem(Problem.JOB_SHOP)
            .processor("m0", 3)
            .processor("m1", 3)
            .processor("m2", 3)
            .job(
                "j0", j -> j.window(0, 11).operation("m0", 4).operation("m1", 2).operation("m2", 5))
            .job(
                "j1", j -> j.window(0, 11).operation("m2", 3).operation("m0", 1).operation("m1", 6))
            .build();
    assertEquals(expected, READER.parse(Samples.OR_LIBRARY).instance());
    assertEquals(expected, READER.parse(Samples.TAILLARD).instance());
    assertEquals(expected, READER.parse("2 3\n4 2 5\n3 1 6\n1 2 3\n3 1 2").instance());
    assertEquals(
        40,
        READER.deadline(40).parse(Samples.TAILLARD).scheduling().jobs().get(1).usual().deadline());
  }

  @Test
  void aCollectionGivesItsFirstShopOrTheOneNamed() {
    String collection =
        "These are 2 shops.\n"
            + Samples.OR_LIBRARY
            + " +++\n instance one\n +++\n A 1x1 shop\n 1 1\n 0 7\n +++ EOF +++\n";
    assertTrue(READER.parse(collection).toString().contains("2 shops (tiny, one)"));
    assertEquals(1, READER.instance("one").parse(collection).scheduling().jobs().size());
    assertEquals(
        READER.parse(Samples.TAILLARD).instance(),
        READER.instance("2").parse(Samples.TAILLARD + Samples.TAILLARD).instance());
    Expect.refusal(() -> READER.instance("two").parse(collection), "'two'", "tiny, one");
  }

  @Test
  void aDamagedShopIsRefusedAtItsLine() {
    Expect.refusal(() -> READER.parse("2 2\n0 1 1 1\n"), "line 1", "ends after 1");
    Expect.refusal(() -> READER.parse("2 2\n0 1 1 1\n0 1 1"), "line 3", "4 numbers");
    Expect.refusal(() -> READER.parse("1 2\n0 1 1 1\n0 1 1 1"), "line 3");
    Expect.refusal(() -> READER.parse("1 2\n0 1 5 1"), "machine 5");
  }

  @Test
  void aTraceSkipsAndCountsWhatItCannotUse() {
    Imported trace = READER.parse(Samples.TRACE);
    assertEquals(
        List.of(new Task(100, 160, 30), new Task(130, 310, 90)),
        trace.scheduling().jobs().stream().map(Job::usual).toList());
    assertTrue(
        trace.notes().contains("jobs without a positive run time: 2 skipped"), trace::toString);
    assertEquals(
        List.of(new Task(100, 190, 30)),
        READER.first(1).slack(3).parse(Samples.TRACE).scheduling().jobs().stream()
            .map(Job::usual)
            .toList());
    Expect.refusal(() -> READER.parse(Samples.TRACE + "13 140 5"), "line 9", "18 fields");
  }

  @Test
  void aTraceAddsUpPartsAndCanCountProcessors() {
    String line = "%d %d 0 %d %d -1 -1 -1 -1 -1 %d 1 1 1 1 1 -1 -1\n";
    String trace =
        "job submit wait runtime e f g h i j k l m n o p q r\n".replace(' ', '\t')
            + line.formatted(1, 10, 4, 2, 2)
            + line.formatted(2, 12, 5, 1, 1)
            + line.formatted(1, -1, 3, 8, 3);
    assertTrue(READER.parse(trace).toString().contains("processor counts are ignored"));
    assertEquals(
        new Task(10, 24, 7), READER.first(1).parse(trace).scheduling().jobs().get(0).usual());
    assertEquals(
        List.of(new Task(10, 24, 4 * 2 + 3 * 8), new Task(12, 22, 5)),
        READER.work("processor-time").parse(trace).scheduling().jobs().stream()
            .map(Job::usual)
            .toList());
  }

  @Test
  void aFlowShopIsAJobShopWithOneRoute() {
    assertEquals(
        READER.parse("3 2\n0 1 1 4\n0 2 1 5\n0 3 1 6").instance(),
        READER.parse("3 2 1 9 9\nprocessing times :\n1 2 3\n4 5 6").instance());
  }

  @Test
  void neighbouringFormatsAreNamed() {
    String open = Samples.TAILLARD.replace("Times", "processing times :");
    Expect.refusal(() -> READER.parse(open), "open shop");
    assertEquals(READER.parse(Samples.TAILLARD), READER.problem(Problem.JOB_SHOP).parse(open));
    Expect.refusal(() -> READER.parse("2 3 2\n1 2 1 7 3 8\n2 1 2 4 1 3 9"), "flexible");
    Expect.refusal(() -> READER.parse("a b\nb c 2.5\nc a {}"), "edge list");
    Expect.refusal(
        () -> READER.parse("{\"nodes\": [], \"links\": [{\"source\": 1}]}"), "node-link");
    Expect.refusal(() -> READER.parse("digraph G {\n a -> b\n}"), "DOT");
  }

  @Test
  void editorsGraphsKeepTheirNamesPlacesAndAlphas() {
    Network network =
        READER
            .parse(
                """
                <graphml xmlns:y="urn:y"><key id="n" for="node" attr.name="name"/><key id="g" for="node"/>
                 <key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"><default>7</default></key>
                 <key id="a" for="edge" attr.name="alpha"><default>2.5</default></key><graph>
                 <node id="0"><data key="n">Hub</data><data key="x">3</data></node>
                 <node id="1"><data key="g"><y:ShapeNode><y:Geometry x="10" y="20" width="4" height="6"/>
                  <y:NodeLabel>Depot</y:NodeLabel></y:ShapeNode></data></node>
                 <node id="2"><data key="x">NaN</data></node>
                 <edge source="0" target="1"/><edge source="1" target="2"><data key="a">4</data></edge>
                </graph></graphml>""")
            .network();
    assertEquals(
        List.of(
            new Node("0", "Hub", 3, 7),
            new Node("1", "Depot", 12, -23),
            new Node("2", "2", Double.NaN, Double.NaN)),
        network.nodes());
    assertEquals(List.of(2.5, 4.0), network.edges().stream().map(Edge::alpha).toList());
    assertEquals(
        "Århus ÿ &nosuch;",
        READER
            .parse(Samples.GML.replace("A &amp; [B] #1", "&Aring;rhus &yuml; &nosuch;"))
            .network()
            .nodes()
            .get(0)
            .label());
  }

  @Test
  void sndlibsExtrasAreNoted() {
    Imported read =
        READER.parse(
            Samples.SNDLIB.replace("( 8 50 )", "( 8 50 ) ( x ) ()").replace(") 1 2.1", ") 3 2.1"));
    assertEquals(READER.parse(Samples.SNDLIB).instance(), read.instance());
    assertTrue(read.toString().contains("routing unit") && read.toString().contains("lists"));
  }

  @Test
  void bothFormsOfSndlibGiveTheSameNetwork() throws IOException {
    var expected =
        Network.builder()
            .bandwidth(0.7)
            .node("Köln-1", 7, 51)
            .node("b.2", 8, 50)
            .edge("L1", "b.2", "Köln-1", 2, 1)
            .edge("L2", "b.2", "c_3", 2, 1)
            .demand("D1", "Köln-1", "c_3", 3)
            .build();
    assertEquals(expected, READER.unit(0.7).parse(Samples.SNDLIB).instance());
    assertEquals(
        expected,
        READER
            .unit(0.7)
            .read(
                Files.writeString(
                    folder.resolve("n"), Samples.SNDLIB_XML, StandardCharsets.ISO_8859_1))
            .instance());
    Expect.refusal(
        () -> READER.parse(Samples.SNDLIB.replace("( b.2 c_3 )", "( b.2 d )")), "line 13", "'d'");
    Expect.refusal(() -> READER.unit(1e-10).parse(Samples.SNDLIB), "D1", "Importer.unit(");
  }

  @Test
  void theStartOfATraceOfAnySizeIsRead() throws IOException {
    Path file = folder.resolve("long.swf.gz");
    try (var zip = new java.util.zip.GZIPOutputStream(Files.newOutputStream(file))) {
      zip.write(Samples.TRACE.getBytes(UTF_8));
      zip.write(";\n".repeat(InputFile.MAX_MEGABYTES << 19).getBytes(UTF_8));
    }
    assertEquals(READER.parse(Samples.TRACE).instance(), READER.first(2).read(file).instance());
    Expect.refusal(() -> READER.read(file), "limit", "Importer.first");
  }

  @Test
  void whatIsLeftOutOrNotReadIsNamed() {
    String waiting = "2 5 0 20 1 -1 -1 1 -1 -1 1 1 1 1 1 1 1 30";
    assertTrue(READER.parse(waiting).toString().contains("preceding jobs are ignored"));
    assertFalse(READER.parse(Samples.TRACE).toString().contains("preceding"));
    Expect.refusal(() -> READER.parse("<simulation><tasks/></simulation>"), "SimSo");
  }

  @Test
  void gmlAndGraphMlGiveTheSameNetwork() {
    Network network = READER.demands(40).parse(Samples.GML).network();
    assertEquals(network, READER.demands(40).parse(Samples.GRAPHML).network());
    assertEquals(new Node("0", "A & [B] #1", -1.5, 2), network.nodes().get(0));
    assertEquals(List.of("0-1", "0-1 2", "2-3"), network.edges().stream().map(Edge::id).toList());
    assertEquals(
        Set.of("01", "10", "23", "32"),
        network.demands().stream().map(d -> d.from() + d.to()).collect(toSet()));
    assertNotEquals(network, READER.demands(40).seed(2).parse(Samples.GML).network());
    assertTrue(
        READER.parse(Samples.GML.replace("graph [", "graph [ directed 1")).network().directed());
  }

  @Test
  void xmlResolvesNoEntityAndReadsNoDtd() throws IOException {
    String uri = Files.writeString(folder.resolve("private"), "not a DTD").toUri().toString();
    String body = Samples.GRAPHML.substring(Samples.GRAPHML.indexOf("<graphml"));
    Expect.refusal(
        () ->
            READER.parse(
                "<!DOCTYPE graphml [<!ENTITY x SYSTEM \""
                    + uri
                    + "\">]>"
                    + body.replace("None<", "&x;<")),
        "entity");
    assertEquals(
        READER.parse(body), READER.parse("<!DOCTYPE graphml SYSTEM \"" + uri + "\">" + body));
  }

  @Test
  void deepNestingIsRefused() {
    Expect.refusal(() -> READER.parse("graph [ " + "a [ ".repeat(100_000)), "nesting");
    Expect.refusal(() -> READER.parse("<graphml>" + "<a>".repeat(100_000)), "nesting");
    Expect.refusal(() -> READER.parse("{\"jobs\":" + "[".repeat(100_000)), "nesting");
  }

  @Test
  void mutationsGiveAnInstanceOrAClearRefusal() {
    var random = new Random(1);
    List<String> scraps =
        List.of(
            "",
            "-",
            "0",
            "9999999999",
            "1e999",
            "\"",
            "\n",
            "\r",
            " ",
            ",",
            ";",
            ".",
            ":",
            "(",
            ")",
            "[",
            "]",
            "<",
            ">",
            "&",
            "#",
            "\0",
            "é",
            "NaN",
            "null");
    List<String> samples =
        new ArrayList<>(
            List.of(
                Samples.TABLE,
                Samples.DATED_TABLE,
                "task,T (ms),D,wcet big,wcet little\na,4,3 ms,1,0:01\nb,6,,2,-\n",
                Samples.OR_LIBRARY,
                Samples.TAILLARD,
                Samples.TRACE,
                Samples.SNDLIB,
                Samples.SNDLIB_XML,
                Samples.GML,
                Samples.GRAPHML));
    Stream.of(Samples.DATED_TABLE, Samples.TAILLARD, Samples.SNDLIB)
        .forEach(text -> samples.add(Json.write(READER.parse(text).instance())));
    for (String sample : samples) {
      for (int trial = 0; trial < 1500; trial++) {
        var text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(text.length() + 1);
          text.replace(
              at,
              at + random.nextInt(random.nextInt(10) == 0 ? 60 : 3),
              scraps.get(random.nextInt(scraps.size())));
        }
        try {
          Instance instance = READER.parse(text.toString()).instance();
          assertEquals(instance, Json.parse(Json.write(instance)), text::toString);
        } catch (InputException refusal) {
          assertFalse(
              refusal.getMessage().matches("(?s).*(java\\.|Exception).*"), refusal::getMessage);
        }
      }
    }
  }
}
