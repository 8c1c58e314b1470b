package arcwise.server.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.capacity.Busy;
import arcwise.capacity.Heap;
import arcwise.network.InputException;
import arcwise.propagation.Misfit;
import arcwise.propagation.kit.SetupException;
import arcwise.server.pages.Desk;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The route that gives a run as a file. A file is made whole before any of it is sent. */
public final class ExportRoutes {
  private static final int MOST_MEGABYTES = 20;
  private static final int MOST_SECONDS = 30;
  private static final int WORKERS = 2;
  private static final double HEAP_FOR_EXPORTS = 0.75;
  private static final String INSTEAD =
      " Use arcwise convert, which has no such limit. A trace can also stop at an earlier step.";

  private record Made(Format format, String name, ByteArrayOutputStream content) {}

  private ExportRoutes() {}

  public static void serve(JavalinConfig config) {
    Desk desk = new Desk(WORKERS);
    config.routes.post(
        "/export", context -> desk.take(context, Order.MOST_BYTES, body -> answer(context, body)));
  }

  private static void answer(Context context, byte[] body) {
    try {
      Made made = inTime(() -> make(new ByteArrayInputStream(body)));
      context
          .contentType(made.format().mediaType + "; charset=utf-8")
          .header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + made.name() + "\"")
          .result(made.content().toByteArray());
    } catch (SetupException | InputException | Misfit refusal) {
      context
          .status(HttpStatus.UNPROCESSABLE_CONTENT)
          .contentType("text/plain; charset=utf-8")
          .result(String.valueOf(refusal.getMessage()));
    }
  }

  /** A run stops when its thread is interrupted. */
  private static Made inTime(Supplier<Made> work) {
    Thread worker = Thread.currentThread();
    FutureTask<Void> alarm = new FutureTask<>(worker::interrupt, null);
    CompletableFuture.delayedExecutor(MOST_SECONDS, TimeUnit.SECONDS).execute(alarm);
    try {
      return work.get();
    } catch (CancellationException late) {
      throw new SetupException(
          "This takes longer than the limit of " + MOST_SECONDS + " s." + INSTEAD);
    } finally {
      alarm.cancel(false);
      Thread.interrupted();
    }
  }

  private static Made make(InputStream body) {
    if (Heap.isFullerThan(HEAP_FOR_EXPORTS)) {
      throw new Busy("memory");
    }
    Export export = Order.read(body);
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    export.writeTo(
        part -> {
          byte[] bytes = part.getBytes(UTF_8);
          if (content.size() + bytes.length > MOST_MEGABYTES << 20) {
            throw new SetupException(
                "This file would be over the limit of " + MOST_MEGABYTES + " MB." + INSTEAD);
          }
          content.writeBytes(bytes);
        });
    return new Made(export.format(), export.fileName(), content);
  }
}
