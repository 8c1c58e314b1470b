package arcwise.export.trace;

import arcwise.replay.Cells;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one row of the table has gathered so far. */
final class Line {
  final String number;
  final String subject;
  final Map<Integer, BitSet> removed = new LinkedHashMap<>();
  final List<String> forbidden = new ArrayList<>();
  final List<String> joined = new ArrayList<>();
  final Map<Cells.Key, int[]> entries = new LinkedHashMap<>();
  String result = "";

  /** Whether it is a unit of work, so that an empty cell says "none". */
  boolean work;

  boolean closed;

  Line(String number, String subject) {
    this.number = number;
    this.subject = subject;
  }
}
