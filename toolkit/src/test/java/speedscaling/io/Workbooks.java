package speedscaling.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes .xlsx files from the XML of their rows. */
final class Workbooks {
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> formats = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  String settings = "";

  /** Returns a cell of text that is kept in the workbook's shared list, and may hold XML. */
  String shared(String xml) {
    texts.add("<si>" + xml + "</si>");
    return "<c t='s'><v>" + (texts.size() - 1) + "</v></c>";
  }

  static String text(String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    return "<c t='inlineStr'><is><t>" + escaped + "</t></is></c>";
  }

  static String number(Object value) {
    return "<c><v>" + value + "</v></c>";
  }

  /** Returns a cell with a format, which is a built-in one's id or a code. */
  String number(Object value, String format) {
    formats.add(format);
    return "<c s='" + formats.size() + "'><v>" + value + "</v></c>";
  }

  static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  static String rows(String csv) {
    return csv.lines()
        .map(
            line -> row(Stream.of(line.split(",", -1)).map(Workbooks::text).toArray(String[]::new)))
        .collect(joining());
  }

  Workbooks sheet(String name, String rows, String... merged) {
    String merges =
        Stream.of(merged).map(range -> "<mergeCell ref='" + range + "'/>").collect(joining());
    sheets.put(name, "<sheetData>" + rows + "</sheetData><mergeCells>" + merges + "</mergeCells>");
    return this;
  }

  Path save(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    var tabs = new StringBuilder();
    var links = new StringBuilder();
    sheets.forEach(
        (name, xml) -> {
          String id = "s" + parts.size();
          tabs.append("<sheet name='" + name + "' r:id='" + id + "'/>");
          links.append("<Relationship Id='" + id + "' Target='" + id + ".xml'/>");
          parts.put("xl/" + id + ".xml", "<worksheet>" + xml + "</worksheet>");
        });
    var codes = new StringBuilder();
    var styles = new StringBuilder("<xf numFmtId='0'/>");
    for (int k = 0; k < formats.size(); k++) {
      boolean builtIn = formats.get(k).matches("[1-9]\\d");
      codes.append("<numFmt numFmtId='" + (164 + k) + "' formatCode='" + formats.get(k) + "'/>");
      styles.append("<xf numFmtId='" + (builtIn ? formats.get(k) : 164 + k) + "'/>");
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + settings
            + "<sheets>"
            + tabs
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet>"
            + codes
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>"
            + styles
            + "</cellXfs></styleSheet>");
    parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", texts) + "</sst>");
    try (var zip =
        new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(file)))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
