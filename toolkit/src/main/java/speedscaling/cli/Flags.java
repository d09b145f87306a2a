package speedscaling.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the toolkit's messages, which name Java methods, to name flags. */
final class Flags {
  private static final Pattern CALL =
      Pattern.compile(
          "Importer\\.([a-zA-Z]+)\\((?:…|Problem\\.(\\w+)|'([.,])'|\"((?:[^\"\\\\]++|\\\\.)++)\")\\)",
          Pattern.DOTALL);

  private Flags() {}

  static String inPlaceOfMethods(String message) {
    return CALL.matcher(message)
        .replaceAll(
            call -> {
              String flag =
                  "--"
                      + call.group(1)
                          .replace("alphas", "alpha")
                          .replaceAll("[A-Z]", "-$0")
                          .toLowerCase(Locale.ROOT);
              if (call.group(2) != null) {
                return flag + " " + call.group(2).toLowerCase(Locale.ROOT).replace('_', '-');
              }
              String value =
                  call.group(4) == null ? call.group(3) : call.group(4).replaceAll("\\\\(.)", "$1");
              return value == null ? flag : Matcher.quoteReplacement(flag + " " + forShell(value));
            });
  }

  private static String forShell(String value) {
    return value.matches("[\\w.,=-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }
}
