package arcwise.format.foreign;

import static arcwise.format.foreign.Imports.aispace;
import static arcwise.format.foreign.Imports.assertRefused;
import static arcwise.format.foreign.Imports.assertWarned;
import static arcwise.format.foreign.Imports.constraint;
import static arcwise.format.foreign.Imports.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AispaceTest {
  private static final String NUMBERS =
      variable("Integer", "A", "1 2")
          + variable("Integer", "B", "2 1")
          + variable("Integer", "C", "1 2 3");
  private static final String TRUTHS =
      variable("Boolean", "p", "true false")
          + variable("Boolean", "q", "true false")
          + variable("boolean", "r", "TRUE False");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LessThan    | A B   |              | A < B
          LESSTHAN    | A B   | complement   | A >= B
          GreaterThan | A B C |              | A > B and B > C
          Equals      | A B C | complement   | not (A = B and B = C)
          Queens      | A C   | 2            | A != C and abs(A - C) != 2
          And         | p q   | complement   | not (p and q)
          Or          | p q r |              | p or q or r
          XOr         | p q   |              | p xor q
          XOr         | p q r |              | sum(p, q, r) = 1
          Implies     | p q r |              | p -> q -> r
          True        | A p   |              | table (A, p) forbid {}
          True        | A     | complement   | table (A) allow {}
          """)
  void namedRelationsStayReadable(String type, String scope, String arguments, String text) {
    String args = arguments == null ? "<ARGS/>" : "<args> " + arguments + " </args>";
    String file = aispace(NUMBERS, TRUTHS, constraint(type, scope, args));
    assertEquals(text, Imports.lastLine(file));
    assertEquals(1, Imports.network(file).constraints().size());
  }

  @Test
  void aTableFollowsTheOrderOfTheFileAndAShortOneAllowsTheRest() {
    String whole = aispace(NUMBERS, constraint("Custom", "A B", "<TABLE>t F F F</TABLE>"));
    assertEquals("table (A, B) allow (1, 2)", Imports.lastLine(whole));
    String cut = aispace(NUMBERS, constraint("Custom", "B C", "<TABLE>F T F</TABLE>"));
    assertEquals("table (B, C) forbid (2, 1) (2, 3)", Imports.lastLine(cut));
    assertWarned(cut, 3, "stops after 3 entries");
  }

  @Test
  void stringsCompareAsInTheApplet() {
    assertEquals(List.of("Ant ant", "bee bee"), words("Equals", ""));
    assertEquals(List.of("Ant Cow", "Ant ant", "Ant bee", "a ant", "a bee"), words("LessThan", ""));
    assertEquals(List.of("Ant ant"), words("Crossword", "2 2").subList(0, 1));
    assertEquals(7, words("Crossword", "complement 2 2").size()); // "a" has no second letter
  }

  private static List<String> words(String type, String arguments) {
    return Imports.solutions(
        Imports.network(
            aispace(
                variable("String", "u", "Ant a bee"),
                variable("String", "v", "Cow ant bee"),
                constraint(type, "u v", "<ARGS>" + arguments + "</ARGS>"))));
  }

  @Test
  void readsWhatOnlyTheAppletCallsXml() {
    String file =
        """
        <?xml version="1.0"?>
        <!DOCTYPE CSPIF [ <!ELEMENT CSPIF (CSP)> <!ATTLIST CSPIF VERSION CDATA "a>b"> ]>
        <CSPIF VERSION=0.01><CSP><name>Q&A</NAME>
        <DESCRIPTION><SHORT>in 1..3, A<B & so on</SHORT><DETAILED>Two
        lines</DETAILED></DESCRIPTION>
        <VARIABLE TYPE=String><NAME>1a</NAME><VALUE>and</VALUE><VALUE>note</VALUE>
          <PROPERTY>position = (7000.4, -50.0)</PROPERTY></VARIABLE>
        <VARIABLE TYPE=String><NAME>note</NAME><VALUE>R&D</VALUE>
          <PROPERTY>position = (7.2E3, 10)</PROPERTY></VARIABLE>
        <CONSTRAINT TYPE=Custom><CUSTOMNAME>1a<note</CUSTOMNAME><GIVEN>1a</GIVEN><GIVEN>note</GIVEN>
          <TABLE>F T</TABLE><PROPERTY>position = (7100, 0)</PROPERTY></CONSTRAINT>
        <CONSTRAINT TYPE=Custom><GIVEN>1a</GIVEN><GIVEN>note</GIVEN>
          <TABLE>F T</TABLE><PROPERTY>position = (7200, 10)</PROPERTY></CONSTRAINT>
        </CSP></CSPIF>
        """;
    String text =
        """
        title Q&A
        note: in 1..3, A<B & so on
        note Two lines

        `1a` in {"and", "note"}
        `note` in {"R&D"}

        relation r1 = ("note", "R&D")
        "1a<note": table (`1a`, `note`) allow r1
        table (`1a`, `note`) allow r1

        at `1a` 0, 0
        at `note` 200, 60
        at constraint 1 100, 50
        """;
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertEquals(text, Imports.text("\ufeff" + file.replace("\n", end)));
    }
  }

  @Test
  void namesThatLookLikeArraysNeverClash() {
    for (String names :
        List.of("a a[1]", "a[1] a[1,2]", "a[2] a[3] a[4] b a[1]", "in[1] in[2]", "a[ a[01]")) {
      List<String> all = List.of(names.split(" ", -1));
      String[] parts =
          all.stream().map(name -> variable("Integer", name, "1")).toArray(String[]::new);
      var network =
          Imports.network(aispace(String.join("", parts), constraint("Equals", names, "")));
      assertEquals(all, network.variables().stream().map(variable -> variable.name()).toList());
      assertEquals(all.size(), network.constraint(0).arity());
    }
  }

  @Test
  void mistakesAreNamedWhereTheyAre() {
    assertRefused(aispace(NUMBERS, constraint("Between", "A B", "")), 3, "Between");
    assertRefused(aispace(NUMBERS, constraint("Equals", "A zz", "")), 3, "zz is not declared");
    assertRefused(aispace(NUMBERS, constraint("Queens", "A B", "")), 3, "one integer");
    assertRefused(aispace(NUMBERS, constraint("And", "A B", "")), 3, "Boolean");
    assertRefused(aispace(NUMBERS, variable("Integer", "A", "1")), 3, "two variables named A");
    assertRefused(aispace(variable("Integer", "A", "1.5")), 2, "\"1.5\" is not an integer");
    assertRefused(aispace(variable("Real", "A", "1")), 2, "Real");
    assertRefused(aispace("<SOFT></SOFT>"), 2, "<SOFT>");
    assertRefused(
        aispace(NUMBERS, "<VARIABLE><NAME>D<VALUE>1</VALUE></VARIABLE>"),
        3,
        "<NAME> is never closed");
    assertRefused(
        "<!DOCTYPE CSPIF [\n<!ENTITY e 'x'>]>" + aispace("<NAME>&e;</NAME>"), 3, "entity");
  }
}
