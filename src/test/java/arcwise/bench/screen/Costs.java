package arcwise.bench.screen;

import arcwise.catalogue.Catalogue;
import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Recorder;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** What it takes the server to read a text and to record AC-3 on it. Bytes are live heap. */
record Costs(
    double parsingMillis,
    double networkBytes,
    double recordingMillis,
    double recordingBytes,
    long steps) {
  private static final int READINGS = 15;

  /** The second of two tries, so that the code has been compiled. */
  static Costs of(String text) {
    once(text);
    return once(text);
  }

  private static Costs once(String text) {
    double parsing = parsingMillis(text);
    long empty = liveBytes();
    Network network = CspReader.read(text).network();
    long parsed = liveBytes();
    long start = System.nanoTime();
    Recorder recorder = new Recorder(network, Recorder.BUDGET_BYTES);
    new Run(network, Setup.of(Catalogue.named("ac3"))).execute(recorder);
    double recording = (System.nanoTime() - start) / 1e6;
    long recorded;
    try {
      recorded = liveBytes();
    } finally {
      Reference.reachabilityFence(network);
    }
    return new Costs(
        parsing,
        (double) (parsed - empty),
        recording,
        (double) (recorded - parsed),
        recorder.recording().head());
  }

  /** Back to back, since a forced collection shrinks the heap and only a large text regrows it. */
  private static double parsingMillis(String text) {
    List<Double> taken = new ArrayList<>();
    for (int i = 0; i < READINGS; i++) {
      long start = System.nanoTime();
      CspReader.read(text);
      taken.add((System.nanoTime() - start) / 1e6);
    }
    return Figures.median(taken);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
