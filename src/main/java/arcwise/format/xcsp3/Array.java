package arcwise.format.xcsp3;

import arcwise.format.draft.Source;
import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** An array of an instance. Its cells are numbered row by row, and some may have no variable. */
final class Array {
  private final String id;
  private final int[] sizes;
  private final int[] variables; // per cell, or -1

  Array(String id, int[] sizes, int cells) {
    this.id = id;
    this.sizes = sizes;
    variables = new int[cells];
    Arrays.fill(variables, -1);
  }

  String id() {
    return id;
  }

  int dimensions() {
    return sizes.length;
  }

  int size(int dimension) {
    return sizes[dimension];
  }

  int cells() {
    return variables.length;
  }

  int variable(int cell) {
    return variables[cell];
  }

  void define(int cell, int x) {
    variables[cell] = x;
  }

  /** A cell's name in our language: {@code x[1,2]}. */
  String name(int cell) {
    String[] index = new String[sizes.length];
    int rest = cell;
    for (int d = sizes.length - 1; d >= 0; d--) {
      index[d] = Integer.toString(rest % sizes[d]);
      rest /= sizes[d];
    }
    return id + "[" + String.join(",", index) + "]";
  }

  /** Reads the brackets after the array's name: an index, a range or nothing in each. */
  List<Domain.Range> block(Cursor cursor) {
    List<Domain.Range> block = new ArrayList<>();
    while (cursor.touches('[') && block.size() < sizes.length) {
      cursor.expect('[');
      int size = sizes[block.size()];
      Domain.Range range =
          cursor.sees(']') ? new Domain.Range(0, size - 1L) : cursor.range(cursor.word("an index"));
      if (size > 0 && (range.low() < 0 || range.high() >= size || range.width() == 0)) {
        throw cursor.mistake(
            "This index is out of range: %s has the size %s. Change one of them."
                .formatted(Source.brief(id), shape()));
      }
      cursor.expect(']');
      block.add(size == 0 ? new Domain.Range(0, -1) : range);
    }
    if (block.size() < sizes.length || cursor.touches('[')) {
      throw cursor.mistake(
          "%s has the size %s. Give it a pair of brackets for each, as in %s%s for all of it."
              .formatted(Source.brief(id), shape(), Source.brief(id), "[]".repeat(sizes.length)));
    }
    return block;
  }

  String shape() {
    return Arrays.toString(sizes).replace(", ", "][");
  }

  static long count(List<Domain.Range> block) {
    return block.stream().mapToLong(Domain.Range::width).reduce(1, (a, b) -> a * b);
  }

  void forEachCell(List<Domain.Range> block, IntConsumer action) {
    if (variables.length > 0) {
      visit(block, 0, 0, action);
    }
  }

  private void visit(List<Domain.Range> block, int dimension, int cell, IntConsumer action) {
    if (dimension == sizes.length) {
      action.accept(cell);
      return;
    }
    for (long i = block.get(dimension).low(); i <= block.get(dimension).high(); i++) {
      visit(block, dimension + 1, cell * sizes[dimension] + (int) i, action);
    }
  }
}
