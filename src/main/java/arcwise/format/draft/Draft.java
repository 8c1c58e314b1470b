package arcwise.format.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.format.csp.Script;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;
import arcwise.network.Problem;
import java.util.Arrays;
import java.util.List;

/** The text that a file becomes, with the place in the file that each of its lines came from. */
public final class Draft {
  private final Source source;
  private final Script script = new Script(this::grow);
  private int[] origins = new int[16]; // per statement of the script
  private int settled;
  private int origin;
  private long constraints;

  public Draft(Source source) {
    this.source = source;
  }

  /** The script, for statements that stem from this offset of the file. */
  public Script at(int offset) {
    settle();
    origin = offset;
    return script;
  }

  /** The same, for a statement that makes so many constraints. */
  public Script constraints(int offset, long count) {
    constraints += count;
    source.requireWithin(offset, constraints, Limits.CONSTRAINTS, "constraints");
    return at(offset);
  }

  /** Refuses a statement in the making that is already too long to be added. */
  public void foresee(int offset, long characters) {
    if (script.length() + characters > Limits.SOURCE_BYTES) {
      throw tooLong(offset);
    }
  }

  public String text() {
    String text = script.text();
    if (text.length() > Limits.SOURCE_BYTES / 3
        && text.getBytes(UTF_8).length > Limits.SOURCE_BYTES) {
      throw tooLong(origin);
    }
    return text;
  }

  /** The place in the file that a place in the {@link #text} came from. */
  public Place origin(Place written) {
    settle();
    return source.place(settled == 0 ? 0 : origins[script.statementAt(written.line())]);
  }

  public List<Problem> located(List<Problem> written) {
    return written.stream()
        .map(problem -> new Problem(origin(problem.place()), 1, problem.message()))
        .toList();
  }

  private void settle() {
    int count = script.statementCount();
    if (count > origins.length) {
      origins = Arrays.copyOf(origins, 2 * count);
    }
    Arrays.fill(origins, settled, count, origin);
    settled = count;
  }

  private void grow(long length) {
    if (length > Limits.SOURCE_BYTES) {
      throw tooLong(origin);
    }
  }

  private InputException tooLong(int offset) {
    return source.mistake(
        offset,
        "In the network language this file passes the limit of %d MB. Make the network smaller."
            .formatted(Limits.SOURCE_BYTES >> 20));
  }
}
