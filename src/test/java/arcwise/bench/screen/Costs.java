package arcwise.bench.screen;

import arcwise.catalogue.Catalogue;
import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Recorder;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** What it takes the server to read a text and to record AC-3 on it. Bytes are live heap. */
record Costs(
    double parsingMillis,
    double networkBytes,
    double recordingMillis,
    double recordingBytes,
    long steps) {

  /** The second of two tries, so that the code has been compiled. */
  static Costs of(String text) {
    once(text);
    return once(text);
  }

  private static Costs once(String text) {
    long empty = liveBytes();
    long start = System.nanoTime();
    Network network = CspReader.read(text).network();
    double parsing = (System.nanoTime() - start) / 1e6;
    long parsed = liveBytes();
    start = System.nanoTime();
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

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
