package arcwise.format.xcsp3;

import static java.util.stream.Collectors.joining;

import arcwise.format.draft.Source;
import arcwise.format.xml.XmlText;
import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Formula;
import arcwise.network.Grid;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes constraints in XCSP3: by name or as a formula where it can, and else as a table. */
final class ConstraintWriter {
  private static final int MOST_TUPLES = 10_000_000;

  /** Numbers in their order, then symbols in theirs, with a star after all. */
  private static final Comparator<String> CELL_ORDER =
      (a, b) ->
          isNumber(a) && isNumber(b)
              ? Long.compare(Long.parseLong(a), Long.parseLong(b))
              : a.replace('*', '~').compareTo(b.replace('*', '~'));

  private final Network network;
  private final Ids ids;
  private final Values values;
  private final XmlText xml;

  ConstraintWriter(Network network, Ids ids, Values values, XmlText xml) {
    this.network = network;
    this.ids = ids;
    this.values = values;
    this.xml = xml;
  }

  private static boolean isNumber(String cell) {
    return cell.charAt(0) == '-' || Character.isDigit(cell.charAt(0));
  }

  /** Writes the first of some constraints, and those after it that share its table. */
  int write(List<Constraint> constraints) {
    Constraint constraint = constraints.get(0);
    String attributes = attributes(constraint);
    if (constraint.arity() == 0) {
      if (!constraint.allows(new long[0])) {
        forbidAll(
            0, attributes.isEmpty() ? XmlText.attribute("note", constraint.text()) : attributes);
      }
    } else if (constraint.relation() instanceof Table table && constraint.arity() > 1) {
      int count = 1;
      while (count < constraints.size() && isAlike(constraint, constraints.get(count))) {
        count++;
      }
      table(constraints.subList(0, count), table, attributes);
      return count;
    } else if (constraint.relation() instanceof AllDifferent && constraint.arity() > 1) {
      xml.padded("allDifferent", attributes, list(constraint));
    } else if (!(constraint.relation() instanceof Formula formula
        && formula(constraint, formula, attributes))) {
      enumerate(constraint, attributes);
    }
    return 1;
  }

  private String attributes(Constraint constraint) {
    String label = constraint.label();
    return label == null ? "" : XmlText.attribute(ids.claim(label) ? "id" : "note", label);
  }

  private boolean isAlike(Constraint first, Constraint other) {
    return first.relation().equals(other.relation())
        && first.label() == null
        && other.label() == null
        && first.arity() == other.arity()
        && IntStream.range(0, first.arity())
            .allMatch(i -> domain(first, i).hasSameValues(domain(other, i)));
  }

  private Domain domain(Constraint constraint, int position) {
    return network.domain(constraint.variable(position));
  }

  private String list(Constraint constraint) {
    return IntStream.of(constraint.scope()).mapToObj(ids::of).collect(joining(" "));
  }

  void forbidAll(int x, String attributes) {
    extension(attributes, ids.of(x), false, values.of(network.domain(x)));
  }

  private boolean formula(Constraint constraint, Formula formula, String attributes) {
    try {
      if (!new Globals(functional(constraint), xml, attributes)
          .write(formula.condition(), constraint.arity())) {
        String text = functional(constraint).constraint(formula.condition());
        if (!text.contains("(")) {
          return false; // XCSP3 has no constant constraints
        }
        xml.padded("intension", attributes, text);
      }
      return true;
    } catch (Functional.Unsayable onlyAsTable) {
      return false;
    }
  }

  private Functional functional(Constraint constraint) {
    return new Functional(
        i -> ids.of(constraint.variable(i)), i -> domain(constraint, i), values, xml);
  }

  private void table(List<Constraint> alike, Table table, String attributes) {
    Constraint first = alike.get(0);
    List<String[]> rows = new ArrayList<>();
    table.forEachRow(
        first.arity(),
        (codes, fixed) -> {
          if (fixed.stream().allMatch(i -> domain(first, i).indexOf(codes[i]) >= 0)) {
            add(rows, first, codes, fixed);
          }
        });
    if (alike.size() == 1 || rows.isEmpty()) {
      alike.forEach(
          constraint -> rows(constraint, list(constraint), table.allowsRows(), rows, attributes));
      return;
    }
    xml.open("group", "");
    String parameters =
        IntStream.range(0, first.arity()).mapToObj(i -> "%" + i).collect(joining(" "));
    rows(first, parameters, table.allowsRows(), rows, "");
    alike.forEach(constraint -> xml.padded("args", "", list(constraint)));
    xml.close("group");
  }

  private void enumerate(Constraint constraint, String attributes) {
    Grid tuples =
        new Grid(network, constraint, IntStream.range(0, constraint.arity()).boxed().toList());
    if (tuples.size() > MOST_TUPLES) {
      throw new InputException(
          constraint.place(),
          "XCSP3 needs a table for %s, which would pass the limit of %s tuples. Split it into smaller constraints."
              .formatted(Source.brief(constraint.name()), Limits.figure(MOST_TUPLES)));
    }
    BitSet allowed = new BitSet();
    int[] number = {0};
    tuples.forEach(codes -> allowed.set(number[0]++, constraint.allows(codes)));
    int count = allowed.cardinality();
    boolean supports = count == tuples.size() || (count > 0 && 2L * count <= tuples.size());
    BitSet all = new BitSet();
    all.set(0, constraint.arity());
    List<String[]> rows = new ArrayList<>();
    number[0] = 0;
    tuples.forEach(
        codes -> {
          if (allowed.get(number[0]++) == supports) {
            add(rows, constraint, codes, all);
          }
        });
    rows(constraint, list(constraint), supports, rows, attributes);
  }

  private void add(List<String[]> rows, Constraint constraint, long[] codes, BitSet fixed) {
    xml.requireRoom(rows.size() * (2L * codes.length + 1));
    rows.add(
        IntStream.range(0, codes.length)
            .mapToObj(i -> fixed.get(i) ? values.of(domain(constraint, i), codes[i]).intern() : "*")
            .toArray(String[]::new));
  }

  private void rows(
      Constraint constraint,
      String list,
      boolean supports,
      List<String[]> rows,
      String attributes) {
    if (rows.isEmpty()) { // other readers take an empty table for a fault
      int x = constraint.variable(0);
      extension(attributes, ids.of(x), !supports, values.of(network.domain(x)));
      return;
    }
    rows.sort((a, b) -> Arrays.compare(a, b, CELL_ORDER));
    extension(
        attributes,
        list,
        supports,
        constraint.arity() == 1
            ? rows.stream().map(row -> row[0]).collect(joining(" "))
            : rows.stream().map(row -> "(" + String.join(",", row) + ")").collect(joining()));
  }

  private void extension(String attributes, String list, boolean supports, String rows) {
    xml.open("extension", attributes);
    xml.padded("list", "", list);
    xml.padded(supports ? "supports" : "conflicts", "", rows);
    xml.close("extension");
  }
}
