package speedscaling.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import speedscaling.Expect;
import speedscaling.io.internal.input.InputFile;
import speedscaling.model.Problem;
import speedscaling.model.Processor;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.notebook.Tables;

class TableReaderTest {
  private static final Importer READER = Importer.defaults();
  private static final Scheduling CLEAN =
      Scheduling.builder()
          .processor("p0", 3)
          .job("Fräse", 0, 4.5, 1250)
          .job("sync", 1, 9, 3.125)
          .build();

  @TempDir Path folder;

  private static Task only(Importer reader, String row) {
    return reader.parse("job;release;deadline;work\n" + row).scheduling().jobs().get(0).usual();
  }

  private static void refused(String rows, String... words) {
    Expect.refusal(() -> READER.parse("job,release,deadline,work\n" + rows), words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Samples.TABLE,
        "job\trelease\tdeadline\twork\rFräse\t0\t4.5\t1250\rsync\t1\t9\t3.125",
        "sep=;\r\njob;release;deadline;work\r\nFräse;0;4,5;1.250\r\nsync;1;9;3,125\r\n",
        "A \"title, with one quote\n\n WORK , Note,Deadline (s),\"Job ID\",Release_Time\n\"1,250.0\",\"two\nlines\", 4.5 ,Fräse,0\n,,,,\n\n3.125,,9,sync,1e0\n",
        ",job,release,deadline,work,\n,=\"Fräse\",0,4.5,1 250,\n,sync,+1,9.,3.125,\n"
      })
  void filesAsPeopleSaveThemGiveTheCleanInstance(String text) {
    assertEquals(CLEAN, READER.parse(text).instance());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void soDoAllEncodingsZippedOrNot(String encoding, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\ufeff" : "") + Samples.TABLE).getBytes(Charset.forName(encoding));
    assertEquals(CLEAN, READER.read(Files.write(folder.resolve("plain"), bytes)).instance());
    try (var zip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("zipped")))) {
      zip.write(bytes);
    }
    assertEquals(CLEAN, READER.read(folder.resolve("zipped")).instance());
  }

  @Test
  void anotherCodePageCanBeNamed() throws IOException {
    Charset central = Charset.forName("windows-1250");
    Path file =
        Files.writeString(
            folder.resolve("pl.csv"), "job,release,deadline,work\nŁódź,0,1,1", central);
    assertTrue(READER.read(file).toString().contains("Windows-1252"));
    assertEquals("Łódź", READER.encoding(central).read(file).scheduling().jobs().get(0).id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9:00|10:30|5400",
        "11:59:30 AM|12:00 pm|30",
        "2024-02-28|2024-03-01|172800",
        "2024-01-01T10:00:00Z|2024-01-01T12:00:00.5+01:00|3600.5",
        "01/02/2024 9:00|13/02/2024 9:00|1036800",
        "01/02/2024|01/13/2024|950400",
        "01.02.2024|02.02.2024|86400",
        "5 Jan 2024|Jan 6, 2024 1:00 AM|90000",
        "20240228|20240301|172800",
        "20240101T100000Z|20240101T100130Z|90",
        "Sun, 07 Jan 2024 08:00:00 GMT|Sun Jan  7 09:00:00 UTC 2024|3600",
        "Sunday, January 7, 2024|Mon 8.1.24|86400",
        "31-Dec-23|2024/01/01|86400"
      })
  void datesAndClockTimesBecomeSeconds(String release, String deadline, double seconds) {
    assertEquals(new Task(0, seconds, 1), only(READER, "a;" + release + ";" + deadline + ";1"));
  }

  @Test
  void slurmsDurationsHaveDaysFirst() {
    assertEquals(2 * 86_400 + 5096, only(READER, "a;0;9;2-01:24:56").work());
    assertEquals(86_400 + 5040, only(READER, "a;0;9;1-01:24").work());
  }

  @Test
  void whatIsAmbiguousIsRefusedUntilAnOptionSettlesIt() {
    Expect.refusal(
        () -> only(READER, "a;01/02/2024;03/02/2024;1"),
        "row 2",
        "'release'",
        "Importer.dates(\"dmy\")");
    assertEquals(2 * 86_400, only(READER.dates("dmy"), "a;01/02/2024;03/02/2024;1").deadline());
    Expect.refusal(() -> only(READER, "a;0;5;1.234"), "row 2", "'work'", "Importer.decimal('.')");
    assertEquals(1234, only(READER.decimal(','), "a;0;5;1.234").work());
    assertEquals(
        2500,
        READER
            .parse("job\trelease\tdeadline\twork\na\t0\t1.000,5\t2.500")
            .scheduling()
            .jobs()
            .get(0)
            .usual()
            .work());
    refused("a,0,5,\"1,234\"", "row 2", "Importer.decimal('.')");
  }

  @Test
  void nothingIsDroppedOrMisread() {
    refused("a,0,1,5,2", "row 2", "5 cells");
    refused("a,0,1,1\n\nb,0,1", "row 4", "'work'", "empty");
    refused("a,0,1,NaN", "row 2", "'NaN'");
    refused("a,0,1,1\na,1,2,1", "row 3", "row 2");
    refused("\"a,0,1,1\nb,1,2,1", "row 2", "quotation mark");
    refused("a,22:00,01:00,1", "row 2", "midnight");
    refused("a,0,10:00,1", "row 2", "clock time");
    refused("a,2023-02-29,2023-03-05,1", "row 2", "no real date");
    refused(",0,1,1", "row 2", "name");
    refused("", "no jobs");
    refused("a,0,1,1\nb,1,2,1\nTotal,1,3,2", "row 4", "sums");
    assertTrue(
        READER
            .parse("job,processor,release,deadline,work\na,big,0,1,1\nb,Big,0,1,1")
            .toString()
            .contains("'Big' and 'big'"));
    Expect.refusal(() -> READER.parse("job,release,deadline,size\na,0,1,1"), "'work' is missing");
    Expect.refusal(
        () -> READER.parse("job,release,deadline,work,Work\na,0,1,1,2"), "columns 4 and 5");
    Expect.refusal(() -> READER.parse("job,release (s),deadline (ticks),work\na,0,1,1"), "units");
    assertTrue(
        READER
            .parse("Title\njob,release,deadline,work,owner\na,0,1,1,me")
            .toString()
            .contains("ignored: 'owner'"));
  }

  @Test
  void optionsSetTheProblemAndTheProcessors() {
    Scheduling named =
        READER.alphas(3, 1.5).problem(Problem.MIGRATORY).parse(Samples.DATED_TABLE).scheduling();
    assertEquals(
        List.of(new Processor("big", 3, 1), new Processor("small", 1.5, 1)), named.processors());
    assertEquals(
        Map.of("big", new Task(0, 12_600, 1200.5), "small", new Task(0, 12_600, 7)),
        named.jobs().get(0).tasks());
    assertEquals(3, READER.alphas(2, 2, 3).parse(Samples.TABLE).scheduling().processors().size());
    Expect.refusal(
        () -> READER.alphas(2, 2, 3).parse(Samples.DATED_TABLE), "3 values", "processors is 2");
    Expect.refusal(() -> READER.unit(2).parse(Samples.TABLE), "Importer.unit(");
  }

  @Test
  void ourOwnTablesReadBackWithTheirNames() {
    var shop =
        Scheduling.builder()
            .problem(Problem.JOB_SHOP)
            .processor("=1+1", 3)
            .processor("a,\"b\"", 3)
            .job(
                "'-x",
                j ->
                    j.window(0.1, 1.234)
                        .operation("=1+1", 1e-9)
                        .operation("a,\"b\"", 2)
                        .operation("=1+1", 3))
            .build();
    assertEquals(shop, READER.read(Tables.of(shop)).instance());
    assertEquals(shop, READER.parse(Tables.csv(Tables.of(shop))).instance());
  }

  @Test
  void filesThatAreNoTextAreRefused() throws IOException {
    Path book = Files.write(folder.resolve("book.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
    Expect.refusal(() -> READER.read(book), "book.xlsx", "CSV");
    try (var zip = new GZIPOutputStream(Files.newOutputStream(folder.resolve("huge.gz")))) {
      zip.write(new byte[(InputFile.MAX_MEGABYTES << 20) + 1]);
    }
    Expect.refusal(() -> READER.read(folder.resolve("huge.gz")), "huge.gz", "limit");
  }
}
