package arcwise.format.foreign;

import static arcwise.format.foreign.Imports.assertRefused;
import static arcwise.format.foreign.Imports.assertWarned;
import static arcwise.format.foreign.Imports.xcsp3;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.network.Place;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Xcsp3Test {
  private static final String X = "<array id='x' size='[4]'> 0..3 </array>";

  @Test
  void becomesTextThatAPersonWouldWrite() {
    String file =
        xcsp3(
            """
            <array id="x" size="[2][3]" note="the grid">
              <domain for="x[0][]"> 1..3 <!-- or more --> 7 </domain>
              <domain for="x[1][1..2]"><![CDATA[ 0 1 ]]></domain>
            </array>
            <var id="sky" type="symbolic"> blue grey-green </var>
            <var id="sea" as="sky"/>
            """,
            """
            <allDifferent id="row"> x[0][] </allDifferent>
            <group note="neighbours &amp; so on">
              <extension><list> %0 %1 </list><conflicts> (1,*)(2,0) </conflicts></extension>
              <args> x[][1] </args>
              <args> x[][2] </args>
            </group>
            <intension> imp(not(x[1][1]),ne(sky,grey-green)) </intension>
            """);
    assertEquals(
        """
        # the grid
        x[0,0], x[0, 1..2] in {1..3, 7}
        x[1, 1..2] in {0, 1}
        sky, sea in {blue, "grey-green"}

        row: alldifferent(x[0, 0..2])

        # neighbours & so on
        relation r1 = (1, *) (2, 0)
        table (x[0,1], x[1,1]) forbid r1
        table (x[0,2], x[1,2]) forbid r1

        x[1,1] = 0 -> sky != "grey-green"
        """,
        Imports.text(file));
    assertEquals(new Place(13, 3), Imports.network(file).constraint(2).place());
  }

  @Test
  void aSudokuGetsItsGridAndItsPicture() {
    String boxes =
        IntStream.range(0, 9)
            .mapToObj(
                b ->
                    "<allDifferent> x[%d..%d][%d..%d] </allDifferent>"
                        .formatted(b / 3 * 3, b / 3 * 3 + 2, b % 3 * 3, b % 3 * 3 + 2))
            .collect(Collectors.joining());
    String clues =
        "<instantiation><list> x[0][1..8] </list><values> 1..8 </values></instantiation>";
    String text = Imports.text(xcsp3("<array id='x' size='[9][9]'> 1..9 </array>", boxes + clues));
    assertTrue(text.startsWith("x[0..8, 0..8] in 1..9 given (\n  . 1 2   3 4 5   6 7 8\n"), text);
    assertTrue(text.endsWith("view sudoku\n"), text);
  }

  @Test
  void anIndexNeverStraysPastItsList() {
    String element =
        "<element><list> x[1..3] </list><index> i </index><value> 0 </value></element>";
    assertEquals("x[i + 1] = 0", Imports.lastLine(xcsp3(X + "<var id='i'> 0..2 </var>", element)));
    assertEquals(
        "element(i + 1, x[1..3]) = 0",
        Imports.lastLine(xcsp3(X + "<var id='i'> -1..2 </var>", element)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <circuit> x[] </circuit>                                          | <circuit>
          <group><lex/><args> x[] </args></group>                           | <lex>
          <intension reifiedBy='b'> lt(x[0],1) </intension>                 | reifiedBy
          <intension> lt(x[0],zz) </intension>                              | zz is not declared
          <intension> lt(x[0],x[4]) </intension>                            | out of range
          <intension> lt(sin(x[0]),1) </intension>                          | sin
          <intension> sub(x[0],1,2) </intension>                            | 2 operands
          <intension> lt(x[0],%0) </intension>                              | %0 has no value
          <intension> lt(x[0],1 </intension>                                | ends too soon
          <intension> lt(x[0],mul(4000000000,4000000000)) </intension>      | overflow
          <intension> lt(x[0],&e;) </intension>                             | entity
          <group><intension> lt(%0,%1) </intension><args> x[] </args></group> | 2 arguments, not 4
          <extension><list> x[0..1] </list><supports> (1,2,3) </supports></extension> | more values
          <extension><list> x[0..1] </list></extension>                     | <supports>
          <sum><list> x[] </list><coeffs> 1 </coeffs></sum>                 | 4 in <coeffs>, not 1
          <minimum><list> x[] </list><index> x[0] </index></minimum>        | <index>
          <allDifferent> x[] </alldifferent>                                | </allDifferent>
          x[0] = 1                                                          | not text
          """)
  void refusesByNameInTheOriginalFile(String constraint, String words) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertRefused(xcsp3(X, "\n" + constraint).replace("\n", end), 4, words);
    }
  }

  @Test
  void refusesOtherKindsOfInstance() {
    String file = xcsp3(X, "");
    assertRefused(file.replace("</instance>", "<objectives/></instance>"), 4, "<objectives>");
    assertRefused(file.replace("\"CSP\"", "\"WCSP\""), 1, "WCSP");
    assertRefused("<instance>\n<presentation format='XCSP 2.1'/></instance>", 2, "XCSP 2.1");
    assertRefused("<!DOCTYPE i [\n<!ENTITY % e SYSTEM 'other'>]>" + file, 2, "entity");
    assertRefused(xcsp3("<var id='r' type='real'> [0,1] </var>", ""), 2, "real");
    assertRefused("<html></html>", 1, "<html>");
    assertWarned(file.replace("</instance>", "<annotations/></instance>"), 4, "<annotations>");
  }

  @Test
  void limitsAreMetBeforeAnythingLargeIsMade() {
    String wide = "<array id='x' size='[40000]'> 0..3 </array>";
    assertRefused(
        xcsp3("<array id='x' size='[65536][65536]'> 0 </array>", ""), 2, "limit of 50,000");
    assertRefused(xcsp3("<var id='x'> 0..+infinity </var>", ""), 2, "limit of 1,000,000");
    assertRefused(
        xcsp3("<array id='x' size='[99]'> 1..999999 </array>", ""), 2, "limit of 20,000,000");
    assertRefused(
        xcsp3(X, "<intension>" + "not(".repeat(9999) + "</intension>"), 3, "limit of 200");
    assertRefused(xcsp3(X, "<block>".repeat(9999)), 3, "limit of 200");
    assertRefused(xcsp3(X, "<allEqual> 1x999999999 </allEqual>"), 3, "limit of 1,000,000");
    assertRefused(
        xcsp3(X, "<allDifferent>" + "<list> x[] </list>".repeat(2000) + "</allDifferent>"),
        3,
        "limit of 500,000");
    assertRefused(
        xcsp3(wide, "<allDifferent>" + " x[]".repeat(9999) + "</allDifferent>"), 3, "limit");
  }
}
