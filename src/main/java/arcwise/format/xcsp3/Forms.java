package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Writing;
import arcwise.format.xml.Text;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Reads the texts that are more than a list of terms: matrices, conditions and counts. */
record Forms(Instance instance, Terms terms) {
  /** Rows in parentheses, or a block of an array with two dimensions left open. */
  List<List<Phrase>> matrix(Text text) {
    Cursor cursor = terms.cursor(text);
    List<List<Phrase>> rows = new ArrayList<>();
    if (cursor.sees('(')) {
      while (cursor.accept('(')) {
        rows.add(terms.operands(cursor, ')', 1));
        if (rows.get(0).size() != rows.get(rows.size() - 1).size()) {
          throw cursor.mistake("The rows of a matrix must be equally long, and this one is not.");
        }
      }
    } else {
      Array array = instance.declared().array(cursor.word("a matrix"));
      List<Domain.Range> block = array == null ? List.of() : array.block(cursor);
      List<Domain.Range> wide = block.stream().filter(range -> range.width() > 1).toList();
      List<Phrase> cells = new ArrayList<>();
      if (array != null && block.size() > 1 && wide.size() <= 2) {
        terms.cells(cursor, array, block, cells);
      }
      if (cells.isEmpty() || cells.size() != Array.count(block)) {
        throw cursor.mistake("Expected a matrix with no gaps, such as x[][] or (a,b)(c,d).");
      }
      int width = (int) (wide.size() == 2 ? wide.get(1) : block.get(block.size() - 1)).width();
      for (int start = 0; start < cells.size(); start += width) {
        rows.add(cells.subList(start, start + width));
      }
    }
    cursor.expectEnd();
    return rows;
  }

  /** A condition such as {@code (le,10)}, as what it makes of a number. */
  UnaryOperator<Phrase> condition(Text text) {
    Cursor cursor = terms.cursor(text);
    cursor.expect('(');
    String operator = cursor.word("an operator, such as le");
    UnaryOperator<Phrase> test;
    if (operator.equals("in") || operator.equals("notin")) {
      cursor.expect(',');
      String set = terms.set(cursor, 1);
      test = subject -> operator.equals("in") ? subject.in(set) : subject.in(set).not();
    } else {
      Comparison comparison = Operators.comparison(operator, cursor);
      cursor.expect(',');
      Phrase operand = terms.one(cursor, cursor.word("a variable or a value"));
      test = subject -> subject.is(comparison, operand);
    }
    cursor.expect(')');
    cursor.expectEnd();
    return test;
  }

  /** The items of {@code occurs}, each as the test that it makes of a count. */
  List<UnaryOperator<Phrase>> occurrences(Text text) {
    List<UnaryOperator<Phrase>> tests = new ArrayList<>();
    for (Cursor cursor = terms.cursor(text); cursor.hasMore(); ) {
      String word = cursor.word("a count");
      if (Terms.isRange(word)) {
        int times = word.indexOf('x');
        Domain.Range range = cursor.range(times < 0 ? word : word.substring(0, times));
        String set = Writing.set(Domain.merged(List.of(range)));
        LongStream.range(0, terms.repeats(cursor, word))
            .forEach(i -> tests.add(count -> count.in(set)));
      } else {
        List<Phrase> items = new ArrayList<>();
        terms.read(cursor, word, items, 1);
        items.forEach(item -> tests.add(count -> count.is(Comparison.EQUAL, item)));
      }
    }
    return tests;
  }
}
