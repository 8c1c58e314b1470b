package arcwise.cli;

import static java.util.stream.Collectors.joining;

import arcwise.format.foreign.ColoursNeeded;
import arcwise.network.InputException;
import arcwise.network.Place;
import arcwise.propagation.Misfit;
import arcwise.propagation.Remedy;
import arcwise.propagation.kit.SetupException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** Why there is no answer, as the lines for standard error and an exit code. */
record Failure(int code, String message) {
  static final int INTERNAL = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_TIME = 3;

  static Failure of(String file, Throwable thrown) {
    if (thrown instanceof InputException input) {
      return new Failure(
          BAD_INPUT,
          input.problems().stream()
              .map(problem -> located(file, problem.place(), problem.message()))
              .collect(joining(System.lineSeparator())));
    }
    if (thrown instanceof ColoursNeeded graph) {
      return new Failure(
          BAD_INPUT, file + ": " + graph.getMessage() + " Add it, as in --colours 4.");
    }
    if (thrown instanceof Misfit misfit) {
      String message = misfit.getMessage() + offer(misfit.remedies());
      return new Failure(BAD_INPUT, located(file, misfit.place(), message));
    }
    if (thrown instanceof TimeoutException) {
      return new Failure(OUT_OF_TIME, file + ": " + thrown.getMessage());
    }
    if (thrown instanceof SetupException) {
      return new Failure(BAD_INPUT, file + ": " + thrown.getMessage());
    }
    if (thrown instanceof IOException || thrown instanceof InvalidPathException) {
      return new Failure(BAD_INPUT, file + ": " + unreadable(thrown));
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          BAD_INPUT, file + ": out of memory. Give Java more, as in java -Xmx4g -jar arcwise.jar.");
    }
    return new Failure(INTERNAL, file + ": a fault in Arcwise itself: " + thrown);
  }

  private static String unreadable(Throwable thrown) {
    if (thrown instanceof NoSuchFileException) {
      return "there is no such file. Check the name and the folder.";
    }
    if (thrown instanceof AccessDeniedException) {
      return "you may not read this file. Check its permissions.";
    }
    return "cannot read this (" + thrown.getMessage() + "). Name a file that holds a network.";
  }

  static String located(String file, Place place, String message) {
    return file + ":" + place.line() + ":" + place.column() + ": " + message;
  }

  static String offer(List<Remedy> remedies) {
    return remedies.isEmpty()
        ? ""
        : remedies.stream().map(Remedy::flag).collect(joining(" or ", " Try ", "."));
  }

  int report(PrintWriter err) {
    err.println(message);
    return code;
  }
}
