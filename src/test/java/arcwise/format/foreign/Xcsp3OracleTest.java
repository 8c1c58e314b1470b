package arcwise.format.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import arcwise.network.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our reading of each constraint, against the official parser's. */
class Xcsp3OracleTest {
  private static final int TRIED = 4;
  private static final String VARIABLES =
      """
      <array id="m" size="[2][2]"> 0..2 </array>
      <var id="i"> -1..2 </var>
      <array id="b" size="[3]"> 0 1 </array>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<intension> eq(sub(m[0][0],sub(m[0][1],i)),neg(add(b[0],-1))) </intension>",
        "<intension> lt(mul(i,add(m[0][0],1)),div(mul(5,i),add(m[1][1],2))) </intension>",
        "<intension> eq(mod(sub(i,m[0][0]),3),neg(b[0])) </intension>",
        "<intension> ge(sqr(i),pow(m[0][0],m[0][1])) </intension>",
        "<intension> gt(min(m[0][0],m[0][1],2),max(dist(i,1),abs(neg(b[0])))) </intension>",
        "<intension> eq(m[0][0],m[0][1],i) </intension>",
        "<intension> ne(m[0][0],m[0][1],i) </intension>",
        "<intension> xor(b[0],b[1],b[2]) </intension>",
        "<intension> iff(b[0],b[1],b[2]) </intension>",
        "<intension> imp(imp(b[0],b[1]),not(or(b[2],and(b[0],lt(i,1))))) </intension>",
        "<intension><function> eq(if(b[0],i,m[0][0]),add(lt(i,1),b[1])) </function></intension>",
        "<intension> iff(in(i,set(-1,2)),notin(m[0][0],set(0))) </intension>",
        "<extension><list> m[0][] i </list><supports> (0,*,1)(2,1,-1) </supports></extension>",
        "<extension><list> m[][1] </list><conflicts> (0,0)(1,2)(2,2) </conflicts></extension>",
        "<extension><list> i </list><conflicts> -1 1..2 </conflicts></extension>",
        "<allDifferent> m[0][] i </allDifferent>",
        "<allDifferent> add(m[0][0],1) sub(m[0][1],1) mul(i,2) </allDifferent>",
        "<allDifferent><list> m[][] </list><except> 0 </except></allDifferent>",
        "<allDifferent><list> m[][] i </list><except> 0 2 </except></allDifferent>",
        "<allDifferent><matrix> m[][] </matrix></allDifferent>",
        "<allDifferent><matrix> (m[0][0],i)(b[0],m[1][1]) </matrix></allDifferent>",
        "<allDifferent><list> m[0][] </list><list> m[1][] </list><list> b[0..1] </list></allDifferent>",
        "<allEqual> m[0][] i </allEqual>",
        "<ordered><list> i m[0][] </list><operator> lt </operator></ordered>",
        "<ordered><list> m[0][] i </list><lengths> 1 -1 </lengths><operator> ge </operator></ordered>",
        "<sum><list> m[][] i </list><condition> (in,3..5) </condition></sum>",
        "<sum><list> m[0][] i </list><coeffs> -1 2 -3 </coeffs><condition> (le,b[0]) </condition></sum>",
        "<sum><list> m[0][] </list><coeffs> m[1][] </coeffs><condition> (ne,2) </condition></sum>",
        "<sum><list> b[] </list><coeffs> 2x3 </coeffs><condition> (notin,1..3) </condition></sum>",
        "<count><list> m[][] b[0] </list><values> 0 2 </values><condition> (gt,i) </condition></count>",
        "<count><list> m[][] </list><values> i </values><condition> (eq,2) </condition></count>",
        "<cardinality><list> m[][] </list><values> 0 1 </values><occurs> 1..2 0..1 </occurs></cardinality>",
        "<cardinality><list> m[][] </list><values closed='true'> 0 2 </values><occurs> i m[0][0] </occurs></cardinality>",
        "<nValues><list> m[][] </list><condition> (eq,i) </condition></nValues>",
        "<nValues><list> m[][] </list><except> 0 </except><condition> (eq,1) </condition></nValues>",
        "<element><list> b[] </list><index> m[0][0] </index><value> 1 </value></element>",
        "<element><list startIndex='-1'> m[][] </list><index> i </index><value> b[0] </value></element>",
        "<element><list> 2 0 1 </list><index> m[0][0] </index><value> i </value></element>",
        "<element><list> b[] </list><index> m[0][0] </index><condition> (in,1..2) </condition></element>",
        "<element><list> m[0][] </list><value> i </value></element>",
        "<element><matrix> m[][] </matrix><index> b[0] b[1] </index><value> i </value></element>",
        "<element><matrix> (0,1)(2,-1) </matrix><index> b[0] b[1] </index><value> i </value></element>",
        "<minimum><list> m[][] </list><condition> (eq,i) </condition></minimum>",
        "<maximum><list> m[0][] i </list><condition> (lt,2) </condition></maximum>",
        "<instantiation><list> m[0][] i </list><values> 2 0 -1 </values></instantiation>",
        "<clause> not(b[0]) b[1] not(b[2]) </clause>",
        "<block><group><sum><list> %... </list><condition> (eq,%0) </condition></sum>"
            + "<args> 3 m[0][] </args><args> i b[] </args></group></block>",
        "<slide><list> m[][] </list><intension> ne(%0,%1) </intension></slide>",
        "<slide circular='true'><list> m[][] i </list><intension> ne(%0,%1) </intension></slide>",
        "<slide><list offset='2'> m[][] i </list><intension> le(%0,%1) </intension></slide>",
        "<slide><list> b[0..1] </list><list collect='2'> m[0][] i </list>"
            + "<intension> eq(%0,lt(%1,%2)) </intension></slide>"
      })
  void agreesOnSolutionsAndOthers(String constraint) throws Exception {
    String file = Imports.xcsp3(VARIABLES, constraint);
    Network network = Imports.network(file);
    List<String> solutions = new ArrayList<>(Imports.solutions(network));
    List<String> others =
        new ArrayList<>(Imports.solutions(new Network(network.variables(), List.of())));
    others.removeAll(new HashSet<>(solutions));
    for (List<String> side : List.of(solutions, others)) {
      assertFalse(side.isEmpty());
      Collections.shuffle(side, new Random(7));
      for (String values : side.subList(0, Math.min(TRIED, side.size()))) {
        assertEquals(
            OfficialChecker.accepts(file, "m[][] i b[]", values),
            solutions.contains(values),
            () -> values + " in " + Imports.text(file));
      }
    }
  }
}
