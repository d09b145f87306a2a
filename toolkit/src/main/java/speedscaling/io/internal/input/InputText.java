package speedscaling.io.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static speedscaling.io.internal.input.InputText.quote;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.model.InputException;

/** Turns a file's bytes into text, and text into lines and numbers. */
public final class InputText {
  private static final Pattern DECLARED =
      Pattern.compile("\\A\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*+|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
  private static final Pattern UTF_8_LETTER = Pattern.compile("\\xc3[\\x80-\\xbf]");
  private static final int MAX_NUMBER = 400;
  private static final int MAX_QUOTED = 40;
  private static final int MAX_LINE = 1_000_000;
  private static final int PROBE = 400;

  /**
   * A line that is not blank.
   *
   * @param number its place in the file, from 1
   * @param text the line, without blanks at its ends
   */
  public record Line(int number, String text) {
    public String[] words() {
      if (text.length() > MAX_LINE) {
        throw error("it is longer than the limit of " + MAX_LINE + " characters");
      }
      return BLANKS.splitAsStream(text).filter(word -> !word.isEmpty()).toArray(String[]::new);
    }

    public InputException error(String message) {
      return errorAt(number, message);
    }
  }

  private InputText() {}

  public static String decode(byte[] bytes, ImportContext context) {
    String head = head(bytes);
    if (head.startsWith("\u00d0\u00cf\21\u00e0")) {
      throw new InputException(
          "this is an old .xls workbook, or one with a password; save the sheet as plain .xlsx or CSV");
    }
    Optional<Charset> known = known(head, context);
    String text =
        known.isPresent()
            ? strictly(bytes, known.get())
                .orElseThrow(
                    () ->
                        new InputException(
                            "it is not valid " + known.get() + " text; save it as UTF-8"))
            : strictly(bytes, UTF_8).orElseGet(() -> legacy(bytes, head, context));
    // Old DOS tools end a file with Ctrl-Z, and some pad it with zeros.
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
      end--;
    }
    if (text.lastIndexOf(0, end - 1) >= 0) {
      throw new InputException("this is not a text file; save it as CSV or JSON in UTF-8");
    }
    return text.substring(0, end).replace("\ufeff", "");
  }

  /** Returns the encoding of a file as far as its start tells. */
  public static Charset likelyCharset(byte[] start, ImportContext context) {
    return known(head(start), context).orElse(UTF_8);
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(PROBE, bytes.length), StandardCharsets.ISO_8859_1);
  }

  private static Optional<Charset> known(String head, ImportContext context) {
    Optional<Charset> chosen = context.option(ImportOption.ENCODING, Charset.class);
    return marked(head).or(() -> chosen).or(() -> wide(head));
  }

  private static Optional<Charset> marked(String head) {
    return Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(Charset::forName)
        .filter(
            charset ->
                head.startsWith(
                    new String("\ufeff".getBytes(charset), StandardCharsets.ISO_8859_1)))
        .findFirst();
  }

  /** Recognises UTF-16 that has no byte-order mark by the zeros in every other byte. */
  private static Optional<Charset> wide(String head) {
    return IntStream.of(1, 0)
        .filter(
            parity ->
                4
                        * IntStream.range(0, head.length() / 2)
                            .filter(k -> head.charAt(2 * k + parity) == 0)
                            .count()
                    > head.length())
        .mapToObj(parity -> parity == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
        .findFirst();
  }

  private static String legacy(byte[] bytes, String head, ImportContext context) {
    Matcher declared = DECLARED.matcher(head);
    Optional<String> own =
        declared.find() && Charset.isSupported(declared.group(1))
            ? strictly(bytes, Charset.forName(declared.group(1)))
            : Optional.empty();
    return own.orElseGet(
        () -> {
          if (UTF_8_LETTER.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
            throw new InputException(
                "it mixes UTF-8 with another encoding, or is in a code page of its own; save it as UTF-8, or set "
                    + ImportOption.ENCODING);
          }
          context.note(
              "the file is not UTF-8, so it is read as Windows-1252; if names look wrong, set "
                  + ImportOption.ENCODING);
          return strictly(bytes, Charset.forName("windows-1252"))
              .orElseThrow(
                  () ->
                      new InputException(
                          "it is neither UTF-8 nor Windows-1252 text; save it as UTF-8, or set "
                              + ImportOption.ENCODING));
        });
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Returns the lines that are not blank, one at a time. */
  public static Stream<Line> lines(String text) {
    return numbered(text.lines());
  }

  /** Numbers all the lines of a text, and returns those that are not blank. */
  public static Stream<Line> numbered(Stream<String> lines) {
    var number = new AtomicInteger();
    return lines
        .map(line -> new Line(number.incrementAndGet(), line.replace('\u00a0', ' ').strip()))
        .filter(line -> !line.text().isEmpty());
  }

  /** Accepts plain decimal numbers only, where Java would also take "NaN", "1f" and "0x1p3". */
  public static boolean isNumber(String word) {
    return word.length() <= MAX_NUMBER
        && NUMBER.matcher(word).matches()
        && Double.isFinite(Double.parseDouble(word));
  }

  public static double number(String word, int line, String what) {
    if (!isNumber(word)) {
      throw errorAt(line, what + " is " + quote(word) + "; it must be a number");
    }
    return Double.parseDouble(word);
  }

  /** Writes a number with no exponent and no trailing zeros. */
  public static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /** Writes a finite number to six digits, for a note. */
  public static String rounded(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(6))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Quotes a piece of the input for a message, and cuts it short if it is long. */
  public static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /** Returns an error in whose message the values fill each %s. */
  @FormatMethod
  public static InputException refusal(String message, Object... values) {
    return new InputException(message.formatted(values));
  }

  public static InputException errorAt(int line, String message) {
    return new InputException("line " + line + ": " + message);
  }

  /** Puts a line number on what a builder refuses. */
  public static void atLine(int line, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw errorAt(line, e.getMessage());
    }
  }
}
