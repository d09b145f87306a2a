package speedscaling.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static speedscaling.io.Workbooks.number;
import static speedscaling.io.Workbooks.row;
import static speedscaling.io.Workbooks.rows;
import static speedscaling.io.Workbooks.text;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import speedscaling.Expect;
import speedscaling.io.internal.input.InputFile;
import speedscaling.model.Network;
import speedscaling.model.PowerProfile;
import speedscaling.model.Task;

class WorkbookTest {
  private static final Importer READER = Importer.defaults();
  private static final String HEADER = rows("job,release,deadline,work");
  private static final String WINDOW = number(0) + number(2);

  @TempDir Path folder;
  private final Workbooks book = new Workbooks();

  /** Writes a workbook with a cover sheet, and a sheet that has one job with these cells. */
  private Path oneJob(String cells) throws IOException {
    return book.sheet("Cover", rows("Week 12"))
        .sheet("Plan", row() + HEADER + row() + row(text("x"), cells))
        .save(folder.resolve("book"));
  }

  private Imported read(String rows, String... merged) throws IOException {
    return READER.read(book.sheet("Plan", rows, merged).save(folder.resolve("book")));
  }

  private Path twoSheets(String firstName, String first, String second) throws IOException {
    return new Workbooks()
        .sheet(firstName, rows(first))
        .sheet("Sheet2", rows(second))
        .save(folder.resolve("book"));
  }

  private Task only(String cells) throws IOException {
    return READER.read(oneJob(cells)).scheduling().jobs().get(0).usual();
  }

  @Test
  void twoSheetsMakeANetworkOrAChipWithItsJobs() throws IOException {
    String links = "from,to\na,b\nb,c";
    Network network =
        Network.builder().edge("a", "b", 2).edge("b", "c", 2).demand("a-c", "a", "c").build();
    assertEquals(network, READER.read(twoSheets("Traffic", "from,to\na,c", links)).network());
    assertEquals(network, READER.read(twoSheets("Sheet1", links, "from,to,size\na,c,1")).network());
    assertEquals(network, READER.read(twoSheets("Sheet1", links, ",a,c\na,,1\nc,0,")).network());
    Expect.refusal(
        () -> READER.read(twoSheets("Sheet1", links, "from,to\na,c")), "not clear", "'Sheet2'");
    Path both = twoSheets("Jobs", "job,release,deadline,work\na,0,1,1", "speed,power\n2,3");
    assertEquals(
        PowerProfile.level(2, 3), READER.chip(both).read(both).scheduling().profile("cpu"));
  }

  @Test
  void numbersKeepTheirValuesWhateverTheOtherCellsSay() throws IOException {
    String days = book.number(1.125, "[Red]0.0 \"days\"");
    assertEquals(new Task(0.5, 1.125, 6), only(text("0,5") + days + "<c><f>2*3</f><v>6</v></c>"));
  }

  @Test
  void aFormatsUnitIsReadWithItsScale() throws IOException {
    assertEquals(
        new Task(1, 2.5, 0.4),
        only(
            book.number(1, "0\\ \\m\\s")
                + book.number(2500, "0.0,\" ms\"")
                + book.number(400, "0 \"µs\";-0")));
    assertTrue(
        READER.read(oneJob(WINDOW + book.number(3, "0 \"Std\""))).toString().contains("'Std'"));
  }

  @Test
  void datesAndDurationsBecomeSeconds() throws IOException {
    var expected = new Task(0, 42 * 3600, 30 * 3600);
    String work = book.number(1.25, "46");
    assertEquals(expected, only(book.number(45_000.5, "22") + book.number(45_002.25, "22") + work));
    String iso = "<c t='d'><v>2023-03-17T06:00:00</v></c>";
    assertEquals(expected, only(book.number(45_000.5, "d/m/yy h:mm") + iso + work));
    book.settings = "<workbookPr date1904='1'/>";
    assertEquals(expected, only(book.number(45_000.5 - 1462, "22") + iso + work));
  }

  @Test
  void aMergedCellIsInEachOfItsRowsAndATitleOnlyOnce() throws IOException {
    String rest = rows("job,release,deadline,work\n\na,1,5,2\nb,,6,3");
    assertEquals(
        READER.parse("job,release,deadline,work\na,1,5,2\nb,1,6,3").instance(),
        read(rows("Work") + rest, "A1:D1", "A2:A3", "B4:B5").instance());
  }

  @Test
  void hiddenRowsAreReadAndNoted() throws IOException {
    Imported read =
        read(HEADER + rows("a,0,1,1") + rows("b,0,1,1").replace("<row", "<row hidden='1'"));
    assertEquals(2, read.scheduling().jobs().size());
    assertTrue(read.toString().contains("hidden rows are read too: 1"), read::toString);
  }

  @Test
  void aNameHasItsRunsButNoReadingAid() throws IOException {
    String name = book.shared("<r><t>溶</t></r><r><t>接</t></r><rPh sb='0' eb='2'><t>ヨウセツ</t></rPh>");
    assertEquals("溶接", read(HEADER + row(name, WINDOW, number(1))).scheduling().jobs().get(0).id());
  }

  @Test
  void theSheetIsNotedAndCanBeChosen() throws IOException {
    Path file = oneJob(WINDOW + number(1));
    assertTrue(READER.read(file).toString().contains("only 'Plan' is read"));
    assertEquals(READER.read(file).instance(), READER.instance("plan").read(file).instance());
    Expect.refusal(() -> READER.instance("Cover").read(file), "'Cover'", "'Plan'");
  }

  @Test
  void aSavedZeroCountsOnlyIfTheFormulasWereCalculated() throws IOException {
    String zero = "<c><f>1-1</f><v>0</v></c>" + number(2);
    assertEquals(new Task(0, 2, 1), only(zero + number(1)));
    book.settings = "<calcPr fullCalcOnLoad='1'/>";
    assertEquals(new Task(0, 2, 6), only(zero + "<c><f>2*3</f><v>6</v></c>"));
    Expect.refusal(() -> only(zero + number(1)), "'release'", "never calculated");
  }

  @Test
  void whatCannotBeReadIsRefused() throws IOException {
    Expect.refusal(() -> only(WINDOW + "<c><f>2*3</f></c>"), "row 4", "=2*3");
    Expect.refusal(
        () -> read(HEADER + row("<c t='e'><v>#REF!</v></c>", WINDOW, number(1))),
        "'#REF!'",
        "error");
    Expect.refusal(() -> only("<c r='ZZZZZZ4'><v>1</v></c>"), "no readable .xlsx");
    Expect.refusal(() -> only("<c t='s'><v>7</v></c>"), "no readable .xlsx");
    Expect.refusal(() -> only(" ".repeat(InputFile.MAX_MEGABYTES << 20)), "limit");
  }
}
