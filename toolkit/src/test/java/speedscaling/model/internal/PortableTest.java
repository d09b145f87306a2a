package speedscaling.model.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PortableTest {
  @Test
  void itAgreesWithStrictMath() {
    var random = new SplittableRandom(1);
    for (int k = 0; k < 200_000; k++) {
      double small = Math.scalb(random.nextDouble(-1, 1), -random.nextInt(60));
      double power = k % 2 == 0 ? small : random.nextDouble(-750, 710);
      double x = StrictMath.exp(power);
      assertEquals(x, Portable.exp(power), Double.isFinite(x) ? 2 * Math.ulp(x) : 0);
      double log = StrictMath.log(x);
      assertEquals(log, Portable.log(x), Double.isFinite(log) ? 2 * Math.ulp(log) : 0);
      assertEquals(
          StrictMath.log1p(small), Portable.log1p(small), 4 * Math.ulp(StrictMath.log1p(small)));
      double base = StrictMath.exp(random.nextDouble(-40, 40));
      double y = k % 2 == 0 ? random.nextInt(24) / 2.0 : random.nextDouble(-10, 10);
      double expected = StrictMath.pow(base, y);
      assertEquals(
          expected,
          Portable.pow(base, y),
          1e-15 * (1 + Math.abs(y * StrictMath.log(base))) * expected);
    }
  }

  @Test
  void oddArgumentsAndTextbookNumbersComeOutExactly() {
    for (double x : new double[] {0, 1, -1, Double.POSITIVE_INFINITY, Double.NaN}) {
      assertEquals(StrictMath.log(x), Portable.log(x));
      for (double y : new double[] {0, 0.5, 1, 1.62, 2, 3, -2}) {
        assertEquals(StrictMath.pow(x, y), Portable.pow(x, y), x + "^" + y);
      }
    }
    assertEquals(1, Portable.exp(0));
    assertEquals(0, Portable.exp(Double.NEGATIVE_INFINITY));
    assertEquals(81, Portable.pow(3, 4));
    assertEquals(32, Portable.pow(4, 2.5));
  }

  /** The lint rule: one call of these would let answers differ between machines. */
  @Test
  void noSourceCallsAFunctionThatJavaLeavesToThePlatform() throws IOException {
    var loose =
        Pattern.compile("\\bMath(\\.|::)(pow|exp\\w*|log\\w*|cbrt|hypot|a?(sin|cos|tan)\\w*)\\b");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(
            loose.matcher(Files.readString(file)).find(),
            file + " must use Portable or StrictMath");
      }
    }
  }
}
