package arcwise.format.xcsp3;

import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.format.xml.Text;
import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables and arrays of an instance. */
final class Declared {
  private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:'-]{0,499}+");

  /** An array may have cells with no variable, but not without bound. */
  private static final int MOST_CELLS = 20 * Limits.VARIABLES;

  private static final int MOST_DIMENSIONS = 32;

  private final Source source;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Integer> singles = new HashMap<>();
  private final Map<String, Array> arrays = new HashMap<>();
  private final Set<String> symbols = new HashSet<>();
  private final Map<Integer, String> comments = new HashMap<>();
  private long values;

  Declared(Source source) {
    this.source = source;
  }

  void read(Element section) {
    for (Element element : section.children()) {
      boolean isArray = element.name().equals("array");
      if (!isArray && !element.name().equals("var")) {
        throw element.mistake(element.tag() + " is not supported. Use <var> or <array>.");
      }
      Parts.allowAttributes(
          element, isArray ? List.of("type", "as", "size") : List.of("type", "as"));
      String id = id(element);
      int first = variables.size();
      if (isArray) {
        array(element, id);
      } else {
        add(
            element,
            id,
            element.attribute("as").isEmpty() ? domain(element, element) : like(element));
        singles.put(id, first);
      }
      String note = element.attribute("note");
      if (!note.isEmpty() && variables.size() > first) {
        comments.put(first, note);
      }
    }
  }

  private String id(Element element) {
    String id = element.attribute("id");
    if (!ID.matcher(id).matches()) {
      throw element.mistake(
          "%s needs an id of letters, digits and _ that starts with a letter, within the limit of 500 characters."
              .formatted(element.tag()));
    }
    if (singles.containsKey(id) || arrays.containsKey(id)) {
      throw element.mistake("The id " + Source.brief(id) + " is already in use. Choose another.");
    }
    return id;
  }

  private void add(Element element, String name, Domain domain) {
    values += domain.size();
    source.requireWithin(element.offset(), variables.size() + 1L, Limits.VARIABLES, "variables");
    source.requireWithin(element.offset(), values, Limits.ALL_VALUES, "values in all domains");
    variables.add(new Variable(name, domain));
  }

  /** The values in an element, of the type that a variable's or an array's element gives. */
  private Domain domain(Element holder, Element typed) {
    String type = typed.attribute("type");
    Cursor cursor = new Cursor(source, holder.text());
    if (type.equals("symbolic")) {
      List<String> words = cursor.words();
      source.requireWithin(
          holder.offset(), words.size(), Limits.DOMAIN_VALUES, "values in one domain");
      symbols.addAll(words);
      return Domain.symbols(words);
    }
    if (!type.isEmpty() && !type.equals("integer")) {
      throw typed.mistake(
          "Variables of type %s are not supported. Use integer or symbolic ones."
              .formatted(Source.brief(type)));
    }
    List<Domain.Range> ranges = cursor.ranges();
    long size = ranges.stream().mapToLong(Domain.Range::width).sum();
    source.requireWithin(holder.offset(), size, Limits.DOMAIN_VALUES, "values in one domain");
    if (size == 0) {
      holder.warn("This domain is empty, so there is no solution.");
    }
    return Domain.integers(ranges);
  }

  /** The domain of the variable, or of the first in the array, that {@code as} names. */
  private Domain like(Element element) {
    String id = element.attribute("as");
    Array array = arrays.get(id);
    int x = singles.getOrDefault(id, array != null && array.cells() > 0 ? array.variable(0) : -1);
    if (x < 0) {
      throw element.mistake(
          Source.brief(id) + " is not declared above, so as cannot copy its domain.");
    }
    if (!element.text().value().isBlank()) {
      throw element.mistake("This has both a domain and as. Keep one.");
    }
    return domain(x);
  }

  private void array(Element element, String id) {
    Array array = shaped(element, id);
    @Nullable Domain[] domains = new Domain[array.cells()];
    Array model = arrays.get(element.attribute("as"));
    if (model != null && model.shape().equals(array.shape())) {
      Arrays.setAll(
          domains, cell -> model.variable(cell) < 0 ? null : domain(model.variable(cell)));
    } else if (!element.attribute("as").isEmpty()) {
      Arrays.fill(domains, like(element));
    } else if (element.hasChildren()) {
      element.children().forEach(child -> assign(child, element, array, domains));
    } else {
      Arrays.fill(domains, domain(element, element));
    }
    for (int cell = 0; cell < domains.length; cell++) {
      Domain domain = domains[cell];
      if (domain != null) {
        array.define(cell, variables.size());
        add(element, array.name(cell), domain);
      }
    }
    arrays.put(id, array);
  }

  private Array shaped(Element element, String id) {
    Text size = element.attributes().get("size");
    if (size == null) {
      throw element.mistake("An <array> needs a size, as in size=\"[4][4]\".");
    }
    Cursor cursor = new Cursor(source, size);
    List<Integer> sizes = new ArrayList<>();
    long cells = 1;
    do {
      cursor.expect('[');
      String word = cursor.word("a size");
      if (!word.matches("[0-9]++")) {
        throw cursor.mistake("A size is a whole number, not \"" + Source.brief(word) + "\".");
      }
      sizes.add((int) Math.min(Double.parseDouble(word), Integer.MAX_VALUE));
      cells = Math.min(cells * sizes.get(sizes.size() - 1), Integer.MAX_VALUE);
      source.requireWithin(cursor.offset(), sizes.size(), MOST_DIMENSIONS, "dimensions");
      cursor.expect(']');
    } while (cursor.hasMore());
    if (cells > MOST_CELLS
        || !(element.hasChildren() || arrays.containsKey(element.attribute("as")))) {
      source.requireWithin(
          element.offset(), variables.size() + cells, Limits.VARIABLES, "variables");
    }
    source.spend(element.offset(), cells);
    return new Array(id, sizes.stream().mapToInt(Integer::intValue).toArray(), (int) cells);
  }

  /** Gives the domain in a child to the cells that it is for. */
  private void assign(Element child, Element parent, Array array, @Nullable Domain[] domains) {
    Text targets = child.attributes().get("for");
    if (!child.name().equals("domain") || targets == null) {
      throw child.mistake(
          "An <array> holds its values, or else elements such as <domain for=\"x[0]\">.");
    }
    Parts.allowAttributes(child, List.of("for"));
    Domain domain = domain(child, parent);
    for (Cursor cursor = new Cursor(source, targets); cursor.hasMore(); ) {
      String word = cursor.word("a part of the array");
      if (word.equals("others")) {
        source.spend(cursor.offset(), domains.length);
        Arrays.setAll(domains, cell -> domains[cell] == null ? domain : domains[cell]);
        continue;
      }
      if (!word.equals(array.id())) {
        throw cursor.mistake(
            "%s is not a part of %s. Correct it."
                .formatted(Source.brief(word), Source.brief(array.id())));
      }
      List<Domain.Range> block = array.block(cursor);
      source.spend(cursor.offset(), Array.count(block));
      array.forEachCell(
          block,
          cell -> {
            if (domains[cell] != null) {
              throw cursor.mistake(
                  Source.brief(array.name(cell)) + " is given two domains. Keep one.");
            }
            domains[cell] = domain;
          });
    }
  }

  /** The variable with an id, or -1. */
  int single(String id) {
    return singles.getOrDefault(id, -1);
  }

  @Nullable Array array(String id) {
    return arrays.get(id);
  }

  boolean isSymbol(String word) {
    return symbols.contains(word);
  }

  String name(int x) {
    return variables.get(x).name();
  }

  Domain domain(int x) {
    return variables.get(x).domain();
  }

  /** Leaves a variable just one value. */
  void fix(int x, long value) {
    variables.set(
        x, new Variable(name(x), Domain.integers(List.of(new Domain.Range(value, value)))));
  }

  Network network() {
    return new Network(variables, List.of());
  }

  /** The notes of the declarations, by their first variable. */
  Map<Integer, String> comments() {
    return comments;
  }
}
