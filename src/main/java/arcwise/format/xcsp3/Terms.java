package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Source;
import arcwise.format.xml.Text;
import arcwise.network.Domain;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.List;

/** Reads the lists and expressions of one constraint, with its arguments filled in. */
final class Terms {
  /**
   * Each level of an expression copies the text below it, so the work is a multiple of the text.
   */
  private static final int COPIES = 4;

  private static final int CHARACTERS_PER_TERM = 16;

  private final Instance instance;
  private final List<Phrase> arguments;
  private final int numbered;
  private final int offset;
  private long characters;

  /**
   * Takes the arguments of a group or a slide.
   *
   * @param numbered how many of them the numbered parameters take
   * @param offset where the constraint or its arguments are in the file
   */
  Terms(Instance instance, List<Phrase> arguments, int numbered, int offset) {
    this.instance = instance;
    this.arguments = arguments;
    this.numbered = numbered;
    this.offset = offset;
  }

  int offset() {
    return offset;
  }

  Cursor cursor(Text text) {
    instance.source().spend(offset, text.value().length() / CHARACTERS_PER_TERM);
    return new Cursor(instance.source(), text);
  }

  /** Counts a phrase that is about to become part of a longer one. */
  Phrase counted(Phrase phrase) {
    characters += phrase.text().length() + 2;
    instance.source().spend(offset, 1);
    instance.draft().foresee(offset, characters / COPIES);
    return phrase;
  }

  List<Phrase> list(Text text) {
    List<Phrase> items = new ArrayList<>();
    for (Cursor cursor = cursor(text); cursor.hasMore(); ) {
      read(cursor, items, 1);
    }
    return items;
  }

  Phrase one(Text text) {
    Cursor cursor = cursor(text);
    Phrase only = one(cursor, cursor.word("a variable, a value or an expression"));
    cursor.expectEnd();
    return only;
  }

  Phrase one(Cursor cursor, String word) {
    List<Phrase> items = new ArrayList<>();
    read(cursor, word, items, 1);
    if (items.size() != 1) {
      throw cursor.mistake("This is " + items.size() + " things, and just one fits here.");
    }
    return items.get(0);
  }

  static boolean isRange(String word) {
    return word.contains("..") && !word.startsWith("%");
  }

  String set(Cursor cursor, int depth) {
    if (cursor.accept('{')) {
      return Instance.set(operands(cursor, '}', depth));
    }
    String word = cursor.word("a set");
    if (isRange(word)) {
      return Writing.set(Domain.merged(List.of(cursor.range(word))));
    }
    if (!word.equals("set") || !cursor.accept('(')) {
      throw cursor.mistake("Expected a set, such as set(1,3), not \"" + Source.brief(word) + "\".");
    }
    return Instance.set(operands(cursor, ')', depth));
  }

  List<Phrase> operands(Cursor cursor, char close, int depth) {
    List<Phrase> operands = new ArrayList<>();
    if (!cursor.accept(close)) {
      do {
        read(cursor, operands, depth + 1);
      } while (cursor.accept(','));
      cursor.expect(close);
    }
    return operands;
  }

  private void read(Cursor cursor, List<Phrase> items, int depth) {
    read(cursor, cursor.word("a variable, a value or an expression"), items, depth);
  }

  /** Adds what a word, with any brackets after it, stands for. */
  void read(Cursor cursor, String word, List<Phrase> items, int depth) {
    Declared declared = instance.declared();
    Array array = declared.array(word);
    if (word.startsWith("%")) {
      parameter(cursor, word).forEach(argument -> items.add(counted(argument)));
    } else if (Cursor.isNumeric(word) && !declared.isSymbol(word)) {
      numbers(cursor, word, items);
    } else if (cursor.touches('(') || (Operators.has(word) && cursor.sees('('))) {
      items.add(counted(call(cursor, word, depth)));
    } else if (array != null && (cursor.touches('[') || !declared.isSymbol(word))) {
      cells(cursor, array, array.block(cursor), items);
    } else if (declared.single(word) >= 0) {
      items.add(counted(instance.variables().get(declared.single(word))));
    } else if (declared.isSymbol(word)) {
      items.add(counted(symbolOrNumber(cursor, word)));
    } else if (word.equals("true") || word.equals("false")) {
      items.add(counted(Phrase.truth(word.equals("true"))));
    } else {
      throw cursor.mistake(
          Source.brief(word) + " is not declared. Add it to <variables>, or correct it.");
    }
  }

  private Phrase symbolOrNumber(Cursor cursor, String word) {
    return word.matches("[-+]?[0-9]++")
        ? Phrase.number(cursor.integer(word))
        : Phrase.atom(instance.writing().symbol(word), Domain.Kind.SYMBOL);
  }

  private List<Phrase> parameter(Cursor cursor, String word) {
    if (word.equals("%...") && !arguments.isEmpty()) {
      return arguments.subList(numbered, arguments.size());
    }
    if (!Parts.PARAMETER.matcher(word).matches() || arguments.isEmpty()) {
      throw cursor.mistake(
          Source.brief(word)
              + " has no value. A <group> or a <slide> gives values to %0, %1 and %...");
    }
    return List.of(arguments.get(Integer.parseInt(word.substring(1))));
  }

  /** An integer, a range of them, or with {@code 0x3} three zeros. */
  private void numbers(Cursor cursor, String word, List<Phrase> items) {
    int times = word.indexOf('x');
    Domain.Range range = cursor.range(times < 0 ? word : word.substring(0, times));
    if (range.width() == 0) {
      throw cursor.mistake("This range is empty. Write it from low to high.");
    }
    instance
        .source()
        .requireWithin(cursor.offset(), range.width(), Limits.DOMAIN_VALUES, "values in a list");
    for (long left = repeats(cursor, word); left > 0; left--) {
      for (long i = 0; i < range.width(); i++) {
        items.add(counted(Phrase.number(range.low() + i)));
      }
    }
    instance
        .source()
        .requireWithin(cursor.offset(), items.size(), Limits.DOMAIN_VALUES, "values in a list");
  }

  long repeats(Cursor cursor, String word) {
    int times = word.indexOf('x');
    long count = times < 0 ? 1 : cursor.integer(word.substring(times + 1));
    if (count < 1) {
      throw cursor.mistake("The number after the x says how many times. Make it 1 or more.");
    }
    instance
        .source()
        .requireWithin(cursor.offset(), count, Limits.DOMAIN_VALUES, "values in a list");
    instance.source().spend(offset, count - 1);
    return count;
  }

  void cells(Cursor cursor, Array array, List<Domain.Range> block, List<Phrase> items) {
    long count = Array.count(block);
    array.forEachCell(
        block,
        cell -> {
          if (array.variable(cell) >= 0) {
            items.add(counted(instance.variables().get(array.variable(cell))));
          } else if (count == 1) {
            throw cursor.mistake(
                Source.brief(array.name(cell))
                    + " is not declared: no <domain> is for it. Add one.");
          } else {
            instance.source().spend(offset, 1);
          }
        });
  }

  private Phrase call(Cursor cursor, String operator, int depth) {
    int start = cursor.offset();
    if (depth > Limits.NESTING) {
      throw cursor.mistake(
          "This is nested deeper than the limit of %d. Split it into simpler constraints."
              .formatted(Limits.NESTING));
    }
    if (!Operators.has(operator)) {
      throw cursor.mistake(
          "The operator %s is not supported here. Restate the expression."
              .formatted(Source.brief(operator)));
    }
    cursor.expect('(');
    if (!operator.equals("in") && !operator.equals("notin")) {
      return Operators.apply(instance, operator, operands(cursor, ')', depth), start);
    }
    List<Phrase> subject = new ArrayList<>();
    read(cursor, subject, depth + 1);
    if (subject.size() != 1) {
      throw instance.source().mistake(start, operator + " takes one operand and then a set.");
    }
    cursor.expect(',');
    Phrase test = subject.get(0).in(set(cursor, depth + 1));
    cursor.expect(')');
    return operator.equals("in") ? test : test.not();
  }
}
