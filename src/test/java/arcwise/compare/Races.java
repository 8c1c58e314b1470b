package arcwise.compare;

import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.testing.Networks;

/** Races for tests, on a clock that stands still unless a test brings its own. */
final class Races {
  private Races() {}

  static Allowance upTo(long checks) {
    return new Allowance(checks, 0, () -> 0);
  }

  static Race race(String slug, String lanes) {
    return race(Networks.network(slug), lanes, upTo(1_000_000));
  }

  static Race race(Network network, String lanes, Allowance allowance) {
    return Race.run(
        network,
        Lane.parseAll(lanes).stream().map(lane -> lane.setup(false, false)).toList(),
        allowance);
  }

  static Race raceOn(String text, String lanes) {
    return race(CspReader.read(text).network(), lanes, upTo(1_000_000));
  }
}
