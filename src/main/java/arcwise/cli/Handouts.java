package arcwise.cli;

import static java.util.Objects.requireNonNull;

import arcwise.practise.Exercise;
import arcwise.server.practise.Paper;
import arcwise.step.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The files for a class. The keys go in a folder of their own, so that the rest can be given out.
 */
final class Handouts {
  private final Path folder;
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final Map<Paper.Side, List<Paper>> papers = new EnumMap<>(Paper.Side.class);
  private final List<String> names = new ArrayList<>();

  Handouts(Path folder) {
    this.folder = folder;
  }

  void add(String name, Exercise exercise) {
    names.add(name);
    for (Paper.Side side : Paper.Side.values()) {
      Paper paper = Paper.of(exercise, side);
      papers.computeIfAbsent(side, none -> new ArrayList<>()).add(paper);
      files.put(path(name, side), Paper.html(List.of(paper)));
    }
  }

  private Path path(String name, Paper.Side side) {
    return folder
        .resolve(Words.of(side) + "s")
        .resolve(name + (side == Paper.Side.KEY ? "-key" : "") + ".html");
  }

  /** Writes every file, or none if one is in the way. Returns the exit code. */
  int write(boolean force, PrintWriter out, PrintWriter err) {
    if (names.size() > 1) { // to print in one go
      String name = names.get(0) + "-to-" + names.get(names.size() - 1).replaceFirst(".*-", "");
      papers.forEach((side, all) -> files.put(path(name, side), Paper.html(all)));
    }
    for (Path path : files.keySet()) {
      if (!force && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        return refuse(
            path,
            "this file is there already, so nothing was written. Add --force to replace it, or choose another --out.",
            err);
      }
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      try {
        Files.createDirectories(requireNonNull(file.getKey().getParent()));
        Files.writeString(file.getKey(), file.getValue());
      } catch (IOException unwritable) {
        return refuse(
            file.getKey(),
            "cannot write this file. Give --out a folder that you may write in.",
            err);
      }
      out.println(file.getKey());
    }
    return 0;
  }

  private static int refuse(Path path, String why, PrintWriter err) {
    return new Failure(Failure.BAD_INPUT, path + ": " + why).report(err);
  }
}
