package arcwise.format.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.format.Document;
import arcwise.format.aispace.AispaceWriter;
import arcwise.format.csp.CspReader;
import arcwise.format.xcsp3.Xcsp3Writer;
import arcwise.network.Domain;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Rewrites;
import arcwise.network.Variable;
import arcwise.network.Word;
import arcwise.testing.BruteForce;
import arcwise.testing.RandomNetworks;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** Writing a network in another tool's format and reading it back keeps its solutions. */
class RoundTripTest {
  @Property(tries = 150, seed = "7")
  void randomNetworks(@ForAll(supplier = RandomNetworks.Any.class) String text) throws Exception {
    assertKept(CspReader.read(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a, b, c in -1..2; b != 0 -> a div b = c",
        "a, b, c in -1..2; not (a mod b = c)",
        "a, b, c in -1..2; a > 0 and 4 div a = b or c div b = 1",
        "a, b, c in -1..2; a divides b + c",
        "a, b, c in -1..2; pow(a, b) = c",
        "a, b, c in -1..2; if(a != 0, b div a, c) = 1",
        "a, b, c in -1..2; a in {b..c, 2} xor b not in {-1, 1..40}",
        "a, b, c in -1..2; -a - b < -c * 2; min(a, b, c) < 0",
        "x[0..2] in 0..2; i in 0..2; x[i] = 1",
        "x[1..2, 1..2] in 0..1; i, j in 0..2; x[i, j] < x[1, 1]",
        "x[1..3] in 0..2; count(x = 1) >= 2; nvalues(x) = 2",
        "x[1..3] in 0..2; nvalues(x) + count(x in {0, 2}) = 4",
        "x[1..3] in 0..2; alldifferent_except(x, 0)",
        "x[1..3] in 0..2; not alldifferent_except(x, 1) or not alldifferent(x)",
        "x[1..3] in 0..3; alldifferent(x[1] + 1, x[2] * 2, x[3] - 1); alldifferent(x, 2)",
        "q[1..4] in 1..4; forall i, j in 1..4 where i < j: q[i] != q[j] and abs(q[i] - q[j]) != j - i",
        "p, q, r in bool; p -> q -> r; not p or not r; not (p and q); p xor q xor r",
        "u in {ab, b, Ba}; v in {ba, Ab, ab}; letter(u, 2) != letter(v, 1); u != v",
        "u in {Zoo, ant, bee}; v in {Bee, cat}; u < v",
        "u, v in {\"<b>\", \"a&amp;\", \" é \"}; letter(u, 2) = letter(v, 2); u in {\"<b>\", \"x\"}",
        "`1 a`, `a]`, add, `é`, e, y[2], y[1], z[-1] in 0..1; `1 a` + add + y[1] + z[-1] = 3",
        "a in 1..2; b in {}; a < b",
        "a in 1..2; 1 < 2; 2 < 1",
        "a, b in 1..2; table (a, b) allow (7, 7)",
        "a, b in 1..2; table (a, b) forbid {}; table (a) forbid (2); table (b, b) allow (*, 2)",
        "a, b, c in 1..3; relation r = (1, *) (3, 2); table (a, b) forbid r; table (b, c) forbid r"
      })
  void everyKindOfConstraint(String text) throws Exception {
    assertKept(CspReader.read(text));
  }

  @Test
  void mergedConstraints() throws Exception {
    Document written = CspReader.read("a, b in 1..4; a < b; b != a + 1");
    assertKept(
        new Document(
            Rewrites.normalised(written.network()), written.presentation(), "", List.of()));
  }

  private static void assertKept(Document document) throws Exception {
    Network network = document.network();
    String aispace = AispaceWriter.write(document);
    assertFalse(aispace.contains("/>"), "the applet rejects a tag that closes itself");
    assertEquals(Imports.solutions(network), Imports.solutions(Imports.network(aispace)), aispace);

    String xcsp3 = Xcsp3Writer.write(document);
    Network back = Imports.network(xcsp3);
    List<String> solutions = Imports.solutions(back);
    boolean numbered = !xcsp3.contains("symbolic");
    assertEquals(
        BruteForce.solutions(network).stream()
            .map(values -> inXcsp3(network, values, numbered))
            .sorted()
            .toList(),
        solutions.stream().sorted().toList(),
        xcsp3);
    if (!solutions.isEmpty()) {
      List<String> ids = back.variables().stream().map(Variable::name).toList();
      String list = String.join(" ", ids).replace(",", "][");
      assertTrue(OfficialChecker.accepts(xcsp3, list, solutions.get(solutions.size() / 2)), xcsp3);
    }
  }

  private static String inXcsp3(Network network, int[] values, boolean numbered) {
    List<String> symbols =
        network.variables().stream()
            .flatMap(variable -> variable.domain().symbols().stream())
            .distinct()
            .sorted(Word::alphabetically)
            .toList();
    return String.join(
        " ",
        IntStream.range(0, values.length)
            .mapToObj(
                x -> {
                  Domain domain = network.domain(x);
                  if (domain.kind() != Domain.Kind.SYMBOL) {
                    return "" + domain.code(values[x]);
                  }
                  return numbered
                      ? "" + symbols.indexOf(domain.text(values[x]))
                      : domain.text(values[x]);
                })
            .toList());
  }

  @Test
  void namesAndNotesStayText() throws Exception {
    Document document =
        CspReader.read(
            """
            title </NAME> & "so" on
            note a < b --> ]]> &amp;
            `<x>`, `a&b` in {"</VALUE>", "&lt;"}
            "</CUSTOMNAME>": letter(`<x>`, 1) != letter(`a&b`, 1)
            at `<x>` 0, 0
            at `a&b` 200, 50
            """);
    for (String file : List.of(AispaceWriter.write(document), Xcsp3Writer.write(document))) {
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(file)));
      Document.Presentation back = Importer.open(file, null).document().presentation();
      assertEquals(document.presentation().title(), back.title());
      assertEquals(document.presentation().note(), back.note());
    }
    Document back = Importer.open(AispaceWriter.write(document), null).document();
    assertEquals("a&b", back.network().name(1));
    assertEquals("</CUSTOMNAME>", back.network().constraint(0).name());
    assertEquals(document.presentation().variables(), back.presentation().variables());
  }

  @Test
  void comparisonsAndArraysComeBackAsTheyWere() {
    String text = "q[1..3] in 1..4\n\nq[1] < q[2]\nq[2] >= q[3]\nq[1] != q[3]\n";
    assertEquals(text, Imports.text(Xcsp3Writer.write(CspReader.read(text))));
    assertTrue(Imports.text(AispaceWriter.write(CspReader.read(text))).contains(text));
  }

  @Test
  void tooLargeATableIsRefusedByName() {
    Document sum = CspReader.read("x[1..9] in 1..9\ntotal: sum(x) = 45");
    InputException refusal = assertThrows(InputException.class, () -> AispaceWriter.write(sum));
    assertTrue(refusal.getMessage().matches(".*total.*limit of 1,000,000.*"), refusal::getMessage);
    assertEquals(2, refusal.problems().get(0).place().line());
    Document wide = CspReader.read("x in 1..1000000");
    assertTrue(
        assertThrows(InputException.class, () -> AispaceWriter.write(wide))
            .getMessage()
            .contains("10 MB"));
  }
}
