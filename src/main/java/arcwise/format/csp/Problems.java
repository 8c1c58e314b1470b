package arcwise.format.csp;

import arcwise.network.InputException;
import arcwise.network.Place;
import arcwise.network.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The errors and warnings of one source: at most one at each offset, in source order. */
final class Problems {
  private static final int MOST = 50;

  private final Lexer lexer;
  private final int[] lineStarts;
  private final Map<Integer, Problem> errors = new TreeMap<>();
  private final Map<Integer, Problem> warnings = new TreeMap<>();
  private int mistakeCount;
  private int lastLine; // places are mostly asked for in order

  Problems(String source, Lexer lexer) {
    this.lexer = lexer;
    int[] starts = new int[16];
    int lines = 1;
    for (int at = 0; at < source.length(); at++) {
      char c = source.charAt(at);
      if (Lexer.isLineEnd(c) && !(c == '\r' && source.startsWith("\n", at + 1))) {
        starts = lines < starts.length ? starts : Arrays.copyOf(starts, 2 * lines);
        starts[lines++] = at + 1;
      }
    }
    lineStarts = Arrays.copyOf(starts, lines);
  }

  String typed(Span span) {
    return lexer.typed(span.start(), span.end());
  }

  Place place(Span span) {
    if (lastLine + 1 < lineStarts.length && lineStarts[lastLine + 1] == span.start()) {
      lastLine++;
    } else {
      int found = Arrays.binarySearch(lineStarts, span.start());
      lastLine = found >= 0 ? found : -found - 2;
    }
    return new Place(lastLine + 1, span.start() - lineStarts[lastLine] + 1);
  }

  /** How many have been reported, with their echoes. */
  int mistakeCount() {
    return mistakeCount;
  }

  /**
   * Records an error.
   *
   * @throws InputException when there are enough to stop reading
   */
  void report(Mistake mistake) {
    mistakeCount++;
    if (!mistake.isEcho()) {
      errors.computeIfAbsent(
          mistake.span().start(), at -> problem(mistake.span(), mistake.advice()));
    }
    if (errors.size() >= MOST) {
      throw failure();
    }
  }

  /** Tries every part before failing, so that each one's mistake is reported. */
  <T> void tryAll(List<T> parts, Consumer<T> action) {
    boolean failed = false;
    for (T part : parts) {
      try {
        action.accept(part);
      } catch (Mistake mistake) {
        report(mistake);
        failed = true;
      }
    }
    if (failed) {
      throw Mistake.echo();
    }
  }

  /** An error after which reading on is pointless, together with those before it. */
  InputException fatal(Span span, String message) {
    errors.put(span.start(), problem(span, message));
    return failure();
  }

  void warn(Span span, Supplier<String> message) {
    if (warnings.size() < MOST) {
      warnings.computeIfAbsent(span.start(), at -> problem(span, message.get()));
    }
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw failure();
    }
  }

  List<Problem> warnings() {
    return List.copyOf(warnings.values());
  }

  private InputException failure() {
    return new InputException(List.copyOf(errors.values()));
  }

  private Problem problem(Span span, String message) {
    int end = Math.min(span.end(), lexer.lineEnd(span.start()));
    return new Problem(place(span), Math.max(1, end - span.start()), message);
  }
}
