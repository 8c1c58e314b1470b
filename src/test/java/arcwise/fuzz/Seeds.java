package arcwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.link.Fragment;
import arcwise.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The inputs that fuzzing starts from. */
final class Seeds {
  private static final String AISPACE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <CSPIF VERSION="0.01"><CSP><NAME>Seed &amp; co</NAME>
      <VARIABLE TYPE="Integer"><NAME>A</NAME><VALUE>1</VALUE><VALUE>2</VALUE>
        <PROPERTY>position = (10.0, 20.5)</PROPERTY></VARIABLE>
      <VARIABLE TYPE="Integer"><NAME>B</NAME><VALUE>1</VALUE><VALUE>2</VALUE></VARIABLE>
      <VARIABLE TYPE="String"><NAME>w</NAME><VALUE>cat</VALUE><VALUE>a b</VALUE></VARIABLE>
      <VARIABLE TYPE="Boolean"><NAME>p</NAME><VALUE>true</VALUE><VALUE>false</VALUE></VARIABLE>
      <CONSTRAINT TYPE="LessThan"><GIVEN>A</GIVEN><GIVEN>B</GIVEN></CONSTRAINT>
      <CONSTRAINT TYPE="Custom"><CUSTOMNAME>c</CUSTOMNAME><GIVEN>w</GIVEN><GIVEN>p</GIVEN>
        <TABLE>T F F T</TABLE></CONSTRAINT>
      </CSP></CSPIF>
      """;
  private static final String XCSP3 =
      """
      <instance format="XCSP3" type="CSP"><variables>
      <var id="a"> 0..3 7 </var><var id="b" as="a"/><array id="x" size="[2][3]"> 0..5 </array>
      </variables><constraints>%s</constraints></instance>
      """;
  private static final List<String> XCSP3_CONSTRAINTS =
      List.of(
          "<intension> or(lt(add(a,1),b),eq(dist(a,x[0][1]),if(gt(a,1),2,mod(b,2)))) </intension>",
          "<extension><list> a b </list><supports> (0,1)(*,7) </supports></extension>",
          "<block><allDifferent> x[0][] a </allDifferent><allEqual> x[][1..2] </allEqual></block>",
          "<group><intension> ne(%0,%1) </intension><args> a b </args><args> a 1 </args></group>",
          "<sum><list> a b </list><coeffs> 1 -2 </coeffs><condition> (le,5) </condition></sum>",
          "<instantiation><list> x[1][] </list><values> 1x2 3 </values></instantiation>",
          "<element><list> x[0][] </list><index> a </index><value> b </value></element>",
          "<ordered><list> x[0][] </list><operator> lt </operator></ordered>",
          "<count><list> x[][] </list><values> 1 </values><condition> (in,1..2) </condition></count>",
          "<slide><list> x[0][] </list><intension> ne(%0,%1) </intension></slide>");
  private static final String ROW = "53..7....";

  private Seeds() {}

  static List<byte[]> of(Target target) throws IOException {
    List<String> texts =
        switch (target) {
          case LANGUAGE -> networks();
          case LINK -> networks().stream().limit(10).map(Fragment::encode).toList();
          case AISPACE -> List.of(AISPACE);
          case XCSP3 -> XCSP3_CONSTRAINTS.stream().map(XCSP3::formatted).toList();
          case CNF -> List.of("c seed\np cnf 3 3\n1 -2 0\n2 3\n-1 0 3 0\n%\n0\n");
          case GRAPH -> List.of("c seed\np edge 3 3\ne 1 2\ne 2 3\ne 3 1\n", "p col 2 1\ne 1 2");
          case SUDOKU -> List.of(ROW + "0".repeat(72), ROW + "\n... | ... | ...".repeat(8));
        };
    return texts.stream().map(text -> text.getBytes(UTF_8)).toList();
  }

  private static List<String> networks() throws IOException {
    List<String> texts = new ArrayList<>();
    Networks.sampleNames().forEach(name -> texts.add(Networks.sampleText(name)));
    for (String line : Files.readAllLines(Path.of("src/test/resources/typed/spellings.txt"))) {
      texts.add(line.replaceFirst("^== ", "").replace('⏎', '\n'));
    }
    return texts;
  }
}
