package arcwise.practise;

import arcwise.step.Outcome;
import arcwise.step.PathStep;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which pairs does REVISE-3 drop from R(i,j), through k? */
record StrikeQuestion(Telling tell, Trace.Unit unit, PairTable pairs, int i, int k, int j)
    implements Question {
  private static final int MOST_ASKED = 8;
  private static final int ROW = 20; // an option is a value of i times this, plus a value of j

  /** Asks about those revisions of PC-1 that drop something. The others change no relation. */
  static Script script(Trace trace) {
    Telling tell = new Telling(trace.network());
    PairTable pairs = new PairTable(tell, trace.now().domains(), Set.of());
    List<Question> questions = new ArrayList<>();
    Set<List<Integer>> involved = new LinkedHashSet<>();
    List<Trace.Unit> dropping =
        trace.units().stream().filter(unit -> !unit.all(PathStep.Dropped.class).isEmpty()).toList();
    for (Trace.Unit unit : dropping.stream().limit(MOST_ASKED).toList()) {
      PathStep.Revise3 step = (PathStep.Revise3) unit.opening();
      questions.add(new StrikeQuestion(tell, unit, pairs, step.i(), step.k(), step.j()));
      pairs = pairs.without(unit.all(PathStep.Dropped.class));
      involved.add(List.of(step.i(), step.j()));
      for (int end : new int[] {step.i(), step.j()}) {
        involved.add(List.of(Math.min(end, step.k()), Math.max(end, step.k())));
      }
    }
    if (questions.isEmpty()) {
      throw new Unfit(whyNothing(trace));
    }
    PairTable last = pairs;
    List<Grid> tables = involved.stream().map(two -> last.grid(two.get(0), two.get(1))).toList();
    return new Script(
        questions,
        "A dot is a pair that its relation allows. Carry out these revisions in turn, each on the"
            + " relations as the earlier ones leave them. Revising R(i, j) through k strikes each"
            + " pair (a, b) for which no value c of k has (a, c) in R(i, k) and (c, b) in R(k, j).",
        List.of("Revision", "Pairs struck"),
        tables,
        trace.now().showing(List.of(), tables),
        conclusion(trace, last, dropping.size() - questions.size()));
  }

  private static String whyNothing(Trace trace) {
    if (trace.network().variables().size() < 3) {
      return "REVISE-3 needs three variables, and this network has fewer.";
    }
    return trace.end().outcome() == Outcome.WIPEOUT
        ? "A domain or a relation is empty from the start, so REVISE-3 has nothing to strike."
        : "This network is path consistent already, so REVISE-3 has nothing to strike.";
  }

  private static String conclusion(Trace trace, PairTable pairs, int unasked) {
    if (unasked > 0) {
      return "PC-1 goes on, and drops pairs in %s."
          .formatted(Wording.count(unasked, "more revision"));
    }
    return trace.end() instanceof PathStep.Emptied empty
        ? "Wipe-out. %s is empty, so there is no solution."
            .formatted(pairs.name(empty.i(), empty.j()))
        : "No other revision drops a pair: the relations are now path consistent.";
  }

  @Override
  public Form form() {
    return Form.MATRIX;
  }

  private String revision() {
    return pairs.name(i, j) + " through " + tell.network.name(k);
  }

  @Override
  public String prompt() {
    return "Revise %s. Which pairs go?".formatted(revision());
  }

  @Override
  public String help() {
    return "Strike each pair that no value of %s fits.".formatted(tell.network.name(k));
  }

  @Override
  public List<Row> rows() {
    return pairs
        .values(i)
        .mapToObj(
            a ->
                new Row(
                    tell.words.assignment(i, a),
                    pairs
                        .values(j)
                        .mapToObj(
                            b ->
                                new Option(
                                    pairs.has(i, j, a, b) ? a * ROW + b : -1, pair(a * ROW + b)))
                        .toList()))
        .toList();
  }

  private String pair(int id) {
    return tell.tuple(new int[] {i, j}, new int[] {id / ROW, id % ROW});
  }

  @Override
  public Scene scene() {
    return unit.before()
        .lighting(-1, i, k, j)
        .showing(List.of(), List.of(pairs.grid(i, k), pairs.grid(k, j)));
  }

  @Override
  public BitSet answer() {
    return Question.ids(
        unit.all(PathStep.Dropped.class).stream().mapToInt(step -> step.a() * ROW + step.b()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    return Question.differences(given, answer(), id -> given.get(id) ? kept(id) : missed(id));
  }

  private Mistake kept(int id) {
    int a = id / ROW;
    int b = id % ROW;
    int c =
        unit.all(PathStep.Extended.class).stream()
            .filter(step -> step.a() == a && step.b() == b)
            .findFirst()
            .orElseThrow()
            .c();
    return new Mistake(
        Slip.STRUCK_SUPPORTED,
        id,
        "%s stays, through %s: %s has %s, and %s has %s."
            .formatted(
                pair(id),
                tell.words.assignment(k, c),
                pairs.name(i, k),
                tell.tuple(new int[] {i, k}, new int[] {a, c}),
                pairs.name(k, j),
                tell.tuple(new int[] {k, j}, new int[] {c, b})),
        List.of(Scene.valueSpot(k, c)));
  }

  private Mistake missed(int id) {
    int a = id / ROW;
    int b = id % ROW;
    return new Mistake(
        Slip.MISSED_PAIR,
        id,
        "%s goes, as no value of %s fits both: %s allows %s, and %s allows %s."
            .formatted(
                pair(id),
                tell.network.name(k),
                tell.words.assignment(i, a),
                partners(i, a),
                tell.words.assignment(j, b),
                partners(j, b)));
  }

  private String partners(int x, int a) {
    BitSet fitting = Question.ids(pairs.values(k).filter(c -> pairs.has(x, k, a, c)));
    return fitting.isEmpty() ? "nothing" : tell.words.set(k, fitting);
  }

  @Override
  public List<String> hints() {
    return List.of(
        "For the pair (a, b), lay row a of %s beside column b of %s. It stays if a dot meets a dot."
            .formatted(pairs.name(i, k), pairs.name(k, j)),
        "Exactly %s must go.".formatted(Wording.count(answer().cardinality(), "pair")));
  }

  private String struck() {
    return Wording.series(answer().stream().mapToObj(this::pair).toList());
  }

  @Override
  public String result(BitSet given) {
    return "%s loses %s.".formatted(pairs.name(i, j), struck());
  }

  @Override
  public List<String> line(BitSet given) {
    return List.of(revision(), "drops " + struck());
  }
}
