package speedscaling.io.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import speedscaling.io.internal.input.InputFile;
import speedscaling.io.internal.input.MarkupElement;
import speedscaling.io.internal.input.XmlParser;
import speedscaling.model.InputException;

/**
 * The sheets of an .xlsx file, which is a zip archive of XML parts. The small libraries for this
 * format hide merged cells and mix reading aids into names, so the XML is read here.
 */
final class Workbook {
  private final Map<String, byte[]> parts = new HashMap<>();

  /** The parts that the workbook refers to, by id and by type. */
  private final Map<String, String> targets = new HashMap<>();

  private final List<MarkupElement> tabs;
  final MarkupElement settings;
  final List<String> sharedTexts = new ArrayList<>();

  /** The number format of each style. */
  final List<NumberFormat> formats = new ArrayList<>();

  Workbook(byte[] bytes) {
    unpack(bytes);
    settings = parse("xl/workbook.xml", "", part -> {});
    tabs = settings.within("sheet").toList();
    if (tabs.isEmpty()) {
      throw damaged();
    }
    targets.putAll(Map.of("styles", "xl/styles.xml", "sharedStrings", "xl/sharedStrings.xml"));
    for (MarkupElement link : parse("xl/_rels/workbook.xml.rels", "", part -> {}).children()) {
      String target = link.text("Target");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      targets.put(link.text("Id"), part);
      targets.put(link.text("Type").replaceAll(".*/", ""), part);
    }
    parse(targets.get("sharedStrings"), "si", text -> sharedTexts.add(text(text)));
    Map<String, String> codes = new HashMap<>();
    MarkupElement styles =
        parse(
            targets.get("styles"),
            "numFmt",
            own -> codes.putIfAbsent(own.text("numFmtId"), own.text("formatCode")));
    boolean from1904 = settings.within("date1904").anyMatch(Workbook::isSet);
    for (MarkupElement style : styles.within("cellXfs").flatMap(all -> all.within("xf")).toList()) {
      String id = style.text("numFmtId");
      formats.add(NumberFormat.of(id, codes.get(id), from1904));
    }
  }

  private static InputException damaged() {
    return new InputException(
        "this is a zip archive but no readable .xlsx workbook; save the sheet as .xlsx or CSV, or unpack it");
  }

  private void unpack(byte[] bytes) {
    int room = InputFile.MAX_MEGABYTES << 20;
    // The JDK's own reader of streams fails on the archives that some exporters write.
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] part = zip.getInputStream(entry).readNBytes(room + 1);
        room -= part.length;
        if (room < 0) {
          throw refusal(
              "unpacked, this workbook holds more than the limit of %s MB; save the sheet as CSV",
              InputFile.MAX_MEGABYTES);
        }
        parts.put(entry.getName().toLowerCase(Locale.ROOT), part);
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  /** Parses a part, which may be missing, and hands the elements of one name over one by one. */
  MarkupElement parse(String name, String item, Consumer<MarkupElement> reader) {
    byte[] part = parts.getOrDefault(name.toLowerCase(Locale.ROOT), "<none/>".getBytes(UTF_8));
    try {
      return XmlParser.parse(new String(part, UTF_8).replaceFirst("^\ufeff", ""), item, reader);
    } catch (RuntimeException e) {
      // Any number or reference in a damaged part can be malformed or out of range.
      throw e instanceof InputException known && known.getMessage().contains("limit")
          ? known
          : damaged();
    }
  }

  /** Returns the tables with such a header, in the visible sheets or in the one that is wanted. */
  Stream<Sheet> find(Optional<String> wanted, Predicate<List<String>> isHeader) {
    Predicate<MarkupElement> isWanted =
        wanted.isEmpty()
            ? tab -> !tab.text("state").endsWith("idden")
            : tab ->
                wanted.get().equalsIgnoreCase(tab.text("name"))
                    || wanted.get().equals("" + (tabs.indexOf(tab) + 1));
    return tabs.stream()
        .filter(isWanted)
        .flatMap(tab -> sheet(tab).table(tab.text("name"), isHeader).stream());
  }

  private Worksheet sheet(MarkupElement tab) {
    return new Worksheet(this, targets.getOrDefault(tab.text("id"), ""));
  }

  List<String> names() {
    return tabs.stream().limit(12).map(tab -> quote(tab.text("name"))).toList();
  }

  static boolean isSet(MarkupElement flag) {
    return flag.value().matches("1|true");
  }

  /** Returns a text's runs, without the aids that show how to pronounce it. */
  static String text(MarkupElement text) {
    Stream<MarkupElement> runs = Stream.concat(Stream.of(text), text.all("r").stream());
    // _x000D_ is how the format writes a carriage return.
    return Cell.tidy(runs.map(run -> run.text("t")).collect(joining()).replace("_x000D_", ""));
  }
}
