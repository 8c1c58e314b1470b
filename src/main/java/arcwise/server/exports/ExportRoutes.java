package arcwise.server.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.capacity.Busy;
import arcwise.capacity.Heap;
import arcwise.gallery.Gallery;
import arcwise.network.InputException;
import arcwise.propagation.Misfit;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Runs;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The route that gives a run as a file. A file is made whole before any of it is sent. */
public final class ExportRoutes {
  private static final int MOST_MEGABYTES = 20;
  private static final int MOST_SECONDS = 30;
  private static final int WORKERS = 2;
  private static final int MOST_WAITING = 50;
  private static final double HEAP_FOR_EXPORTS = 0.75;
  private static final String INSTEAD =
      " Use arcwise convert, which has no such limit. A trace can also stop at an earlier step.";

  private record Made(Format format, String name, ByteArrayOutputStream content) {}

  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          WORKERS, WORKERS, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING));

  private ExportRoutes() {
    workers.allowCoreThreadTimeOut(true);
  }

  public static void serve(JavalinConfig config, Runs runs, Gallery gallery) {
    ExportRoutes routes = new ExportRoutes();
    config.routes.post("/export", routes::answer);
    config.events.serverStopped(routes.workers::shutdownNow);
  }

  private void answer(Context context) throws InterruptedException, ExecutionException {
    context.contentType("text/plain; charset=utf-8");
    try {
      Made made = await(context.bodyInputStream());
      context
          .contentType(made.format().mediaType + "; charset=utf-8")
          .header(Header.CONTENT_DISPOSITION, "attachment; filename=\"" + made.name() + "\"")
          .result(made.content().toByteArray());
    } catch (RejectedExecutionException full) {
      busy(context, MOST_WAITING + " waiting exports");
    } catch (TimeoutException late) {
      context
          .status(HttpStatus.UNPROCESSABLE_CONTENT)
          .result("This takes longer than the limit of " + MOST_SECONDS + " s." + INSTEAD);
    } catch (ExecutionException failed) {
      Throwable cause = failed.getCause();
      if (cause instanceof Busy || cause instanceof OutOfMemoryError) {
        busy(context, "memory");
        return;
      }
      if (!(cause instanceof SetupException
          || cause instanceof InputException
          || cause instanceof Misfit)) {
        throw failed;
      }
      context.status(HttpStatus.UNPROCESSABLE_CONTENT).result(String.valueOf(cause.getMessage()));
    }
  }

  private static void busy(Context context, String resource) {
    context
        .status(HttpStatus.SERVICE_UNAVAILABLE)
        .result(String.valueOf(new Busy(resource).getMessage()));
  }

  /** A body is read only once a worker is free, so those that wait take no memory. */
  private Made await(InputStream body)
      throws InterruptedException, ExecutionException, TimeoutException {
    Future<Made> work = workers.submit(() -> make(body));
    try {
      return work.get(MOST_SECONDS, TimeUnit.SECONDS);
    } finally {
      work.cancel(true);
      workers.purge();
    }
  }

  private static Made make(InputStream body) {
    if (Heap.isFullerThan(HEAP_FOR_EXPORTS, () -> {})) {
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
