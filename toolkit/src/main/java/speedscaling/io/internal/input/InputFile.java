package speedscaling.io.internal.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import speedscaling.model.InputException;
import speedscaling.model.internal.Heap;

/** A file that a reader may go through more than once. It is unzipped, and named in every error. */
public final class InputFile {
  /** The most that is loaded whole. */
  public static final int MAX_MEGABYTES = 64;

  private static final int BUFFER = 1 << 16;

  private interface Contents {
    InputStream fromStart() throws IOException;
  }

  private final Contents contents;
  private final long storedSize;
  private boolean zipped;

  private InputFile(Contents contents, long storedSize) {
    this.contents = contents;
    this.storedSize = storedSize;
  }

  /** Wraps what is in memory already. */
  public static InputFile of(byte[] bytes) {
    return new InputFile(() -> new ByteArrayInputStream(bytes), bytes.length);
  }

  /** A pipe can be read again only as far as it was kept. */
  private static InputFile ofPipe(SeekableByteChannel pipe) {
    var kept =
        new BufferedInputStream(
            new FilterInputStream(Channels.newInputStream(pipe)) {
              @Override
              public int available() {
                // The channel would ask for its position, which a pipe lacks. Unzipping goes on
                // past the end of a gzip member only if more seems to follow.
                return 1;
              }
            });
    kept.mark(MAX_MEGABYTES << 20);
    Contents again =
        () -> {
          try {
            kept.reset();
          } catch (IOException e) {
            throw tooLong("save it to a file first");
          }
          return kept;
        };
    return new InputFile(again, 0);
  }

  public static <T> T read(Path file, Function<InputFile, T> reader) {
    // One channel serves every pass, so a file that is replaced meanwhile is not read half and
    // half.
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      InputFile input =
          Files.isRegularFile(file)
              ? new InputFile(() -> Channels.newInputStream(channel.position(0)), channel.size())
              : ofPipe(channel);
      byte[] mark = input.head(2);
      input.zipped = mark.length == 2 && mark[0] == 0x1f && mark[1] == (byte) 0x8b;
      return Heap.guard("reading it", () -> reader.apply(input));
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": there is no such file");
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read (" + e.getMessage() + ")");
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  /** Returns the size on disk, which is less than the contents' if they are zipped. */
  public long storedSize() {
    return storedSize;
  }

  /** Starts a new pass, which ends the one before. The stream must not be closed. */
  public InputStream open() throws IOException {
    return zipped ? new GZIPInputStream(contents.fromStart(), BUFFER) : contents.fromStart();
  }

  /** Returns the first bytes, or all if there are fewer. */
  public byte[] head(int length) {
    try {
      return open().readNBytes(length);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns all the bytes. */
  public byte[] bytes() {
    try {
      InputStream stream = open();
      byte[] bytes = stream.readNBytes(MAX_MEGABYTES << 20);
      if (stream.read() >= 0) {
        throw tooLong("cut it down, or for a trace set " + ImportOption.FIRST);
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Gives a reader the lines as it asks for them, so that it may stop early in a file of any size.
   */
  public <T> T readLines(Charset charset, Function<Stream<String>, T> reader) {
    try {
      Stream<String> lines = new BufferedReader(new InputStreamReader(open(), charset)).lines();
      return reader.apply(lines.map(line -> line.replace("\ufeff", "")));
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause());
    }
  }

  /** Returns the error for a pass that failed. */
  public InputException unreadable(IOException cause) {
    return new InputException(
        zipped
            ? "the gzip data is damaged or cut short; fetch the file again"
            : "cannot be read (" + cause.getMessage() + ")");
  }

  private static InputException tooLong(String remedy) {
    return InputText.refusal("it holds more than the limit of %s MB; %s", MAX_MEGABYTES, remedy);
  }
}
