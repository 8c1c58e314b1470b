package arcwise.format.foreign;

import static arcwise.format.foreign.Imports.aispace;
import static arcwise.format.foreign.Imports.constraint;
import static arcwise.format.foreign.Imports.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.format.Document;
import arcwise.format.aispace.AispaceWriter;
import arcwise.format.csp.CspReader;
import arcwise.format.xcsp3.Xcsp3Writer;
import arcwise.network.InputException;
import arcwise.network.Network;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Words that mean something in our language, and files that have been damaged. */
class OddFilesTest {
  private static final String WORDS =
      "var dom D Variables domains Constraint vars values subject the bool given allow at constraint"
          + " table In x₁ x_1 x_{1} $x$ \\le a\\ “q” ‘q’ a\"b a`b a'b x² ｘ ǅ - • 1. (a) a) i … # // % r1"
          + " 𝑥 é TRUE count for all such if then is of _ 2x ∈ a\u200bb a\u00adb for_all";

  @Test
  void anyWordCanBeANameAValueOrALabel() {
    for (String word : WORDS.split(" ", -1)) {
      String label = "<CUSTOMNAME>" + word + "</CUSTOMNAME>";
      String file =
          aispace(
              "<NAME>" + word + "</NAME>",
              variable("Boolean", word, "false true"),
              variable("String", "s", word + " other"),
              variable("Integer", word + "[1]x", "1"),
              constraint("Or", word, ""),
              constraint("Equals", word + " " + word, ""),
              constraint("Custom", "s " + word, label + "<TABLE>T T F F</TABLE>"));
      Document document = Importer.open(file, null).document();
      Network network = document.network();
      assertEquals(word, document.presentation().title());
      assertEquals(word, network.name(0));
      assertEquals(List.of("true " + word + " 1"), Imports.solutions(network), word);
      assertEquals(word, network.constraint(2).name());
      Network valueOnly = Imports.network(aispace(variable("String", "s", word + " other")));
      assertEquals(List.of(word, "other"), valueOnly.domain(0).symbols());
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedAtAPlaceInIt() {
    Document document =
        CspReader.read(
            """
            note a & b
            x[0..2] in 0..2; i in 0..2; u, v in {ab, ba}
            x[i] = 1; sum(x) < 4; nvalues(x) > 1; alldifferent_except(x, 0); i != 1 or x[0] div 2 = i
            table (i, x[0]) forbid (1, *); letter(u, 1) = letter(v, 2)
            """);
    List<String> files =
        List.of(
            "<!DOCTYPE a [<!-- b -->]>" + AispaceWriter.write(document),
            Xcsp3Writer.write(document),
            Imports.xcsp3(
                "<array id='m' size='[2][2]'><domain for='others'>0..2</domain></array>",
                "<slide circular='true'><list offset='1'>m[][]</list><intension>in(%0,set(1,%1))</intension></slide>"
                    + "<group><element><matrix>m[][]</matrix><index>%...</index><value>1</value></element><args>m[0][]</args></group>"
                    + "<cardinality><list>m[][0]</list><values>0x2</values><occurs>0..1x2</occurs></cardinality>"),
            "c a\np cnf 3 2\n1 -2 0\n3 0\n%\n0",
            "p edge 3 2\ne 1 2\ne 2 3\n");
    List<String> pieces =
        List.of(
            "<", ">", "/", "(", ")", "[", "]", ",", "%", "-", "..", "0", "9", "x", "&", "\"", " ",
            "", "");
    Random random = new Random(7);
    for (int round = 0; round < 1500; round++) {
      StringBuilder file = new StringBuilder(files.get(round % files.size()));
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(file.length());
        file.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      file.setLength(round % 11 == 0 ? random.nextInt(file.length()) : file.length());
      try {
        Importer.toText(file.toString(), 3);
      } catch (InputException refusal) {
        assertTrue(refusal.problems().get(0).place().line() <= file.toString().lines().count() + 1);
      } catch (RuntimeException fault) {
        throw new AssertionError(file.toString(), fault);
      }
    }
  }
}
