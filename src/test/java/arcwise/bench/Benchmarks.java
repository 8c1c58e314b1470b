package arcwise.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that the arguments name, or all of them. */
public final class Benchmarks {
  private interface Part {
    void run() throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("engine", EngineReport::print);
    parts.put("screen", () -> ScreenBenchmark.main(new String[0]));
    List<String> names = args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args);
    if (!parts.keySet().containsAll(names)) {
      System.err.println("The benchmarks are: " + String.join(", ", parts.keySet()) + ".");
      System.exit(2);
    }
    for (String name : names) {
      parts.get(name).run();
    }
  }
}
