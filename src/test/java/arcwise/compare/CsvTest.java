package arcwise.compare;

import static arcwise.compare.Races.race;
import static arcwise.compare.Races.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.testing.Networks;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void aBoundNeverStandsInTheColumnOfCounts() {
    assertThat(
            Csv.of("Say \"hi\", twice", race(Networks.network("supports"), "ac3,ac4", upTo(30)))
                .lines())
        .containsExactly(
            "network,pairs,normalise,algorithm,queue,requeue,outcome,checks,checks_more_than,"
                + "revisions,removed,table_entries,tables,remark",
            "\"Say \"\"hi\"\", twice\",false,false,ac3,fifo,others,open,28,,5,1,4,Queue 4,",
            "\"Say \"\"hi\"\", twice\",false,false,ac4,,,stopped,,30,,,,,Stopped at the work limit");
  }
}
