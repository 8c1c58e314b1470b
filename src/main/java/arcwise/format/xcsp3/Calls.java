package arcwise.format.xcsp3;

import arcwise.format.xml.XmlText;
import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Puts XCSP3's operators together, for as long as the file has room for the result. */
final class Calls {
  private static final int MOST_LISTED = 8;

  /** Each level copies the text below it, so this much work means a text that cannot fit. */
  private static final int MOST_COPIES = 8;

  private final XmlText xml;
  private long written;

  Calls(XmlText xml) {
    this.xml = xml;
  }

  /** A divisor, or 1 in place of 0. */
  String safe(String divisor) {
    return of("if", of("eq", divisor, "0"), "1", divisor);
  }

  String among(String value, List<Domain.Range> ranges) {
    List<String> listed = new ArrayList<>();
    List<String> tests = new ArrayList<>();
    for (Domain.Range range : ranges) {
      if (Long.compareUnsigned(range.high() - range.low(), MOST_LISTED) < 0) {
        LongStream.rangeClosed(range.low(), range.high()).forEach(n -> listed.add("" + n));
      } else {
        tests.add(between(value, "" + range.low(), "" + range.high()));
      }
    }
    if (!listed.isEmpty()) {
      tests.add(0, of("in", value, of("set", listed)));
    }
    return all("or", tests, of("ne", value, value));
  }

  String between(String value, String low, String high) {
    return low.equals(high)
        ? of("eq", value, low)
        : of("and", of("ge", value, low), of("le", value, high));
  }

  String distinct(List<String> operands, String exception) {
    List<String> tests = new ArrayList<>();
    for (int i = 1; i < operands.size(); i++) {
      String test = unlike(operands.get(i), operands.subList(0, i));
      tests.add(exception.isEmpty() ? test : of("or", of("eq", operands.get(i), exception), test));
    }
    return all("and", tests, "1");
  }

  String unlike(String value, List<String> others) {
    return all("and", others.stream().map(other -> of("ne", other, value)).toList(), "1");
  }

  String all(String operator, List<String> operands, String ifNone) {
    return operands.isEmpty()
        ? ifNone
        : operands.size() == 1 ? operands.get(0) : of(operator, operands);
  }

  String of(String operator, String... operands) {
    return of(operator, List.of(operands));
  }

  String of(String operator, List<String> operands) {
    String text = operator + "(" + String.join(",", operands) + ")";
    written += text.length();
    xml.requireRoom(Math.max(text.length(), written / MOST_COPIES));
    return text;
  }
}
