package arcwise.export.picture;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.csp.CspReader;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlacingTest {
  private static Map<Integer, Area> cardsAt(double apart) {
    Area shape = new Area(new Spot(0, 0), 100, 50);
    View view = new View(Map.of(0, new Spot(0, 0), 1, new Spot(apart, 10)), Map.of(), true, false);
    return new Placing(
            CspReader.read("a, b in 1..2").network(), Map.of(0, shape, 1, shape), Map.of(), view)
        .cards;
  }

  @Test
  void knownPositionsAreKeptUnlessTheShapesWouldOverlap() {
    assertThat(cardsAt(110).get(1).centre()).isEqualTo(new Spot(110, 10));
    assertThat(cardsAt(64).get(1).centre()).isEqualTo(new Spot(128, 20));
  }
}
