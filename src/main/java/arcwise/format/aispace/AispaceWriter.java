package arcwise.format.aispace;

import arcwise.format.Document;
import arcwise.format.draft.Source;
import arcwise.format.xml.XmlText;
import arcwise.network.AllDifferent;
import arcwise.network.Comparison;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Expression;
import arcwise.network.Formula;
import arcwise.network.Grid;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Place;
import arcwise.network.Positions;
import arcwise.network.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network for the AIspace applet.
 *
 * <p>The applet decodes nothing, so it shows an escaped name as it is written. That is the same
 * wherever the name occurs, and a relation that reads a value's letters is written as a table.
 */
public final class AispaceWriter {
  private static final int MOST_ENTRIES = 1_000_000;
  private static final int SPACING = 140;

  private final Network network;
  private final Document.Presentation shown;
  private final XmlText xml = new XmlText();
  private final Map<Document.Point, Integer> crowd = new HashMap<>(); // boxes at each point

  private AispaceWriter(Document document) {
    network = document.network();
    shown = document.presentation();
  }

  /**
   * The file.
   *
   * @throws InputException naming a constraint whose table is too large, or a value that is
   */
  public static String write(Document document) {
    return new AispaceWriter(document).file();
  }

  static String typeOf(Domain.Kind kind) {
    return switch (kind) {
      case INTEGER -> "Integer";
      case BOOLEAN -> "Boolean";
      case SYMBOL -> "String";
    };
  }

  private String file() {
    xml.open("CSPIF", " VERSION=\"0.01\"");
    xml.open("CSP", "");
    xml.leaf("NAME", "", shown.title().isEmpty() ? "Untitled" : shown.title());
    xml.open("DESCRIPTION", "");
    xml.leaf("SHORT", "", shown.note());
    xml.leaf("DETAILED", "", "");
    xml.close("DESCRIPTION");
    IntStream.range(0, network.variables().size()).forEach(this::variable);
    for (int c = 0; c < network.constraints().size(); c++) {
      Constraint constraint = network.constraint(c);
      xml.about(Source.brief(constraint.name()), constraint.place());
      constraint(constraint, shown.constraints().get(c));
    }
    xml.close("CSP");
    xml.close("CSPIF");
    return xml.text();
  }

  private void variable(int x) {
    Domain domain = network.domain(x);
    xml.about("the values of " + Source.brief(network.name(x)), new Place(1, 1));
    xml.open("VARIABLE", XmlText.attribute("TYPE", typeOf(domain.kind())));
    xml.leaf("NAME", "", network.name(x));
    for (int a = 0; a < domain.size(); a++) {
      if (domain.code(a) != (int) domain.code(a)) {
        throw new InputException(
            new Place(1, 1),
            "%s has the value %d, but the applet's integers have 32 bits. Use smaller numbers."
                .formatted(Source.brief(network.name(x)), domain.code(a)));
      }
      xml.leaf("VALUE", "", domain.text(a));
    }
    position(pointOf(x));
    xml.close("VARIABLE");
  }

  /** A variable's saved position, or else its place on a circle. */
  private Document.Point pointOf(int x) {
    int count = network.variables().size();
    double radius = Math.max(SPACING, SPACING * count / (2 * Math.PI));
    double angle = 2 * Math.PI * x / count;
    return shown
        .variables()
        .getOrDefault(
            x,
            new Document.Point(
                (int) Math.round(radius * (1 + Math.sin(angle))),
                (int) Math.round(radius * (1 - Math.cos(angle)))));
  }

  private void position(Document.Point point) {
    xml.leaf("PROPERTY", "", "position = (" + point.x() + ".0, " + point.y() + ".0)");
  }

  private void constraint(Constraint constraint, Document.@Nullable Point box) {
    List<Integer> all = IntStream.range(0, constraint.arity()).boxed().toList();
    Expression condition = constraint.relation() instanceof Formula own ? own.condition() : null;
    if (all.isEmpty()) {
      constant(constraint);
    } else if (constraint.relation() instanceof AllDifferent && all.size() > 1) {
      pairs(constraint, all, (i, j) -> unequal(constraint, i, j));
    } else if (condition instanceof Expression.Distinct distinct && all.size() > 2) {
      pairs(
          constraint,
          distinct.operands(),
          (a, b) -> new Expression.Compare(Comparison.UNEQUAL, a, b));
    } else if (condition instanceof Expression.DistinctWords distinct && all.size() > 2) {
      pairs(
          constraint,
          distinct.words(),
          (a, b) -> new Expression.CompareWords(Comparison.UNEQUAL, a, b));
    } else {
      relation(constraint, all, box);
    }
  }

  /** The applet has no constraint without a variable, so this one borrows the first. */
  private void constant(Constraint constraint) {
    String type = constraint.allows(new long[0]) ? "True" : "False";
    List<Integer> scope = network.variables().isEmpty() ? List.of() : List.of(0);
    element(type, "", scope, "ARGS", "", null);
  }

  private Expression unequal(Constraint constraint, int i, int j) {
    Domain first = network.domain(constraint.variable(i));
    return first.kind() == Domain.Kind.SYMBOL
        ? new Expression.CompareWords(
            Comparison.UNEQUAL,
            new Word.Slot(i, first),
            new Word.Slot(j, network.domain(constraint.variable(j))))
        : new Expression.Compare(
            Comparison.UNEQUAL, new Expression.Slot(i), new Expression.Slot(j));
  }

  private <T> void pairs(Constraint whole, List<T> items, BiFunction<T, T, Expression> unequal) {
    if (items.size() == 1) {
      relation(whole, IntStream.range(0, whole.arity()).boxed().toList(), null);
    }
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < items.size(); j++) {
        Expression pair = unequal.apply(items.get(i), items.get(j));
        List<Integer> positions = Positions.of(pair);
        Constraint part = whole.with(new Formula(pair));
        relation(part, positions.isEmpty() ? List.of(0) : positions, null);
      }
    }
  }

  /** Writes a constraint that depends only on the variables at some places of its scope. */
  private void relation(
      Constraint constraint, List<Integer> positions, Document.@Nullable Point box) {
    Named named =
        constraint.relation() instanceof Formula formula
            ? Named.of(formula.condition(), i -> network.domain(constraint.variable(i)))
            : null;
    List<Integer> scope =
        (named == null ? positions : named.positions()).stream().map(constraint::variable).toList();
    if (named != null) {
      String arguments = ((named.complement() ? "complement " : "") + named.arguments()).strip();
      element(named.type(), "", scope, "ARGS", arguments, box);
      return;
    }
    Grid tuples = new Grid(network, constraint, positions);
    if (tuples.size() > MOST_ENTRIES) {
      throw new InputException(
          constraint.place(),
          "AIspace needs a table for %s, which would pass the limit of %s entries. Split it into smaller constraints, or use XCSP3."
              .formatted(Source.brief(constraint.name()), Limits.figure(MOST_ENTRIES)));
    }
    StringBuilder table = new StringBuilder();
    tuples.forEach(codes -> table.append(constraint.allows(codes) ? "T " : "F "));
    element(
        "Custom", Source.brief(constraint.name()), scope, "TABLE", table.toString().strip(), box);
  }

  private void element(
      String type,
      String name,
      List<Integer> scope,
      String tag,
      String body,
      Document.@Nullable Point box) {
    xml.open("CONSTRAINT", XmlText.attribute("TYPE", type));
    if (!name.isEmpty()) {
      xml.leaf("CUSTOMNAME", "", name);
    }
    scope.forEach(x -> xml.leaf("GIVEN", "", network.name(x)));
    xml.leaf(tag, "", body);
    position(box != null ? box : among(scope));
    xml.close("CONSTRAINT");
  }

  /** A free point near the middle of some variables. */
  private Document.Point among(List<Integer> scope) {
    List<Document.Point> points = scope.stream().map(this::pointOf).toList();
    Document.Point middle =
        new Document.Point(
            (int) points.stream().mapToInt(Document.Point::x).average().orElse(0),
            (int) points.stream().mapToInt(Document.Point::y).average().orElse(0));
    int before = crowd.merge(middle, 1, Integer::sum) - (scope.size() == 1 ? 0 : 1);
    return new Document.Point(middle.x(), middle.y() + before * SPACING / 3);
  }
}
