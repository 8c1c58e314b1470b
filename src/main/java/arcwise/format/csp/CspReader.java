package arcwise.format.csp;

import arcwise.capacity.LargeJob;
import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.network.InputException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads the network language. Time is linear in the text and in what it expands to. */
public final class CspReader {
  /** The deepest expression allowed, with every operator at every level, outgrows a usual stack. */
  private static final long STACK_BYTES = 16L << 20;

  /** Longer texts are written by programs, which spell a name in one way. */
  private static final int LONGEST_READ_TWICE = 200_000;

  private CspReader() {}

  /**
   * The network that a text describes.
   *
   * @throws InputException with the text's problems, up to 50 of them
   * @throws arcwise.capacity.Busy if it is large, and too many others are being read
   */
  public static Document read(String text) {
    SourceText.requireWithinLimit(text.length());
    String source = SourceText.withoutMark(text);
    try {
      return CompletableFuture.supplyAsync(() -> eitherWay(source), CspReader::startWithDeepStack)
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw failure.getCause() instanceof RuntimeException refusal ? refusal : failure;
    }
  }

  /** {@code x_1} and {@code 𝑥1} are names of their own, unless the text only reads with x1. */
  private static Document eitherWay(String source) {
    Typography.Plain plain = Typography.plain(source);
    try {
      return document(source, plain);
    } catch (InputException asTyped) {
      if (plain.typeset()
          || !plain.styled()
          || source.length() > LONGEST_READ_TWICE
          || passesLimit(asTyped)) {
        throw asTyped;
      }
      try {
        return document(source, new Typography.Plain(plain.text(), true, true));
      } catch (InputException folded) {
        throw folded.problems().size() < asTyped.problems().size() ? folded : asTyped;
      }
    }
  }

  private static Document document(String source, Typography.Plain plain) {
    AtomicBoolean counted = new AtomicBoolean();
    try (LargeJob job = new LargeJob()) {
      return new Pass(source, plain)
          .document(
              () -> {
                if (!counted.getAndSet(true)) {
                  requireWithinLimits(source, plain);
                }
                job.grow();
              });
    }
  }

  /** Counts the whole text, so that a limit on its last line is met before much is made. */
  private static void requireWithinLimits(String source, Typography.Plain plain) {
    try {
      new Pass(source, plain).count();
    } catch (InputException mistakes) {
      if (passesLimit(mistakes)) { // the real reading finds the others, and more
        throw mistakes;
      }
    }
  }

  private static boolean passesLimit(InputException mistakes) {
    return mistakes.problems().stream().anyMatch(each -> each.message().contains("the limit of"));
  }

  private static void startWithDeepStack(Runnable task) {
    Thread thread = new Thread(null, task, "csp-reader", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
