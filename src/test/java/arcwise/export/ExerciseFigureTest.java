package arcwise.export;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.export.ExerciseFigure.Frame;
import arcwise.network.Network;
import arcwise.practise.Kind;
import arcwise.practise.Level;
import arcwise.practise.Seed;
import arcwise.testing.Networks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExerciseFigureTest {
  @Test
  void drawsEveryArcAndNothingOverlaps() {
    Stream<Network> fresh =
        Stream.of(Kind.AC3, Kind.WITNESS)
            .map(kind -> new Seed(kind, Level.HARD, 1).subject().network());
    Stream<Network> samples =
        Stream.of(
                "less-than",
                "two-on-a-pair",
                "hall-set",
                "timetable",
                "four-queens",
                "map-colouring")
            .map(Networks::network);
    for (Network network : Stream.concat(fresh, samples).toList()) {
      for (Frame frame : List.of(Frame.SCREEN, Frame.PHONE, Frame.STRIP)) {
        ExerciseFigure figure = ExerciseFigure.of(network, Map.of(), frame);
        assertThat(figure.cards()).hasSameSizeAs(network.variables());
        assertThat(figure.links().stream().filter(link -> link.arc() >= 0))
            .hasSize(network.arcCount());
        List<Box> boxes = new ArrayList<>();
        figure.cards().forEach(card -> boxes.addAll(List.of(card.pill(), card.name().box())));
        figure.tags().forEach(tag -> boxes.add(tag.label().box()));
        for (int i = 0; i < boxes.size(); i++) {
          assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::overlaps);
        }
      }
    }
  }
}
