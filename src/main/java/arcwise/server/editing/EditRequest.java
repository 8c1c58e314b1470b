package arcwise.server.editing;

import static java.util.Objects.requireNonNullElse;

import arcwise.format.Document.Point;
import arcwise.format.csp.ConstraintEdits;
import arcwise.format.csp.EditRefused;
import arcwise.format.csp.Outline;
import arcwise.format.csp.PositionLines;
import arcwise.format.csp.RelationGrid;
import arcwise.format.csp.VariableEdits;
import arcwise.network.Constraint;
import arcwise.network.Network;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An edit to a text, or a question about it. Variables and constraints are known by their indices,
 * and one that is left out is a new one.
 *
 * @param cells the ticked cells of the scope's matrix, in place of a condition
 * @param at where a new variable goes
 * @param positions where things are on the screen, so that they stay there
 */
record EditRequest(
    @Nullable String text,
    @Nullable Integer variable,
    @Nullable Integer constraint,
    @Nullable String name,
    @Nullable String domain,
    @Nullable String label,
    @Nullable String condition,
    @Nullable List<Integer> scope,
    @Nullable List<Boolean> cells,
    @Nullable Point at,
    @Nullable Positions positions) {

  record Positions(
      @Nullable Map<Integer, Point> variables, @Nullable Map<Integer, Point> constraints) {}

  static final int MOST_BYTES = 4 << 20;

  private static final ObjectMapper JSON = new ObjectMapper();

  static EditRequest read(byte[] body) {
    if (body.length > MOST_BYTES) {
      throw Outline.tooLong();
    }
    try {
      return Optional.ofNullable(JSON.readValue(body, EditRequest.class))
          .orElseThrow(IOException::new);
    } catch (IOException malformed) {
      throw new EditRefused("This request cannot be read. Reload the page and try again.");
    }
  }

  /** A relation in both forms. With a {@code reason}, it has no cells. */
  record Matrix(String condition, List<Integer> scope, List<Boolean> cells, String reason) {}

  Object aboutVariable() {
    Outline outline = outline();
    VariableEdits edits = new VariableEdits(outline);
    return variable == null
        ? Map.of("name", edits.nextName(), "domain", edits.nextDomain())
        : Map.of("name", outline.network().name(variable), "domain", edits.domain(variable));
  }

  Object aboutConstraint() {
    return new ConstraintEdits(outline()).written(required(constraint));
  }

  Object matrix() {
    Outline outline = outline();
    Network network = outline.network();
    List<Integer> shown = requireNonNullElse(scope, List.of());
    String meant = condition(outline);
    @Nullable Constraint typed = null;
    if (!meant.isBlank()) {
      List<Constraint> all = new ConstraintEdits(outline).with(meant).constraints();
      int made = all.size() - network.constraints().size();
      if (made > 1) {
        return new Matrix(meant, shown, List.of(), "This makes " + made + " constraints.");
      }
      typed = all.get(all.size() - 1);
      List<Integer> own = IntStream.of(typed.scope()).boxed().toList();
      shown = Set.copyOf(own).equals(Set.copyOf(shown)) ? shown : own;
    }
    RelationGrid grid = new RelationGrid(network, shown);
    Optional<String> obstacle = grid.obstacle();
    List<Boolean> allowed = obstacle.isPresent() || typed == null ? List.of() : grid.cells(typed);
    return new Matrix(meant, shown, allowed, obstacle.orElse(""));
  }

  Object saveVariable() {
    Outline outline = pinned();
    String newName = requireNonNullElse(name, "");
    String newDomain = requireNonNullElse(domain, "");
    if (variable != null) {
      Outline changed = new VariableEdits(outline).changeDomain(variable, newDomain);
      return reply(new VariableEdits(changed).rename(variable, newName));
    }
    Outline added = new VariableEdits(outline).add(newName, newDomain);
    int x = outline.network().variables().size();
    return reply(at == null ? added : new PositionLines(added).pin(Map.of(x, at), Map.of()));
  }

  Object saveConstraint() {
    Outline outline = pinned();
    ConstraintEdits edits = new ConstraintEdits(outline);
    var typed = new ConstraintEdits.Written(requireNonNullElse(label, ""), condition(outline));
    return reply(constraint == null ? edits.add(typed) : edits.change(constraint, typed));
  }

  Object delete() {
    return reply(
        variable != null
            ? new VariableEdits(pinned()).delete(variable)
            : new ConstraintEdits(pinned()).delete(required(constraint)));
  }

  private static Object reply(Outline edited) {
    return Map.of("text", edited.text());
  }

  private String condition(Outline outline) {
    if (cells == null) {
      return requireNonNullElse(condition, "");
    }
    RelationGrid grid = new RelationGrid(outline.network(), required(scope));
    List<Boolean> ticked = cells.stream().map(Boolean.TRUE::equals).toList();
    String table = grid.condition(ticked);
    List<Constraint> read = new ConstraintEdits(outline).with(table).constraints();
    if (!grid.cells(read.get(read.size() - 1)).equals(ticked)) {
      throw new EditRefused("These ticks cannot be written as a table. Type the condition.");
    }
    return table;
  }

  private Outline outline() {
    Outline outline = Outline.of(required(text));
    int variables = outline.network().variables().size();
    List<Integer> listed = requireNonNullElse(scope, List.of());
    if ((variable != null && !isIndex(variable, variables))
        || (constraint != null && !isIndex(constraint, outline.network().constraints().size()))
        || listed.stream().distinct().filter(x -> isIndex(x, variables)).count() < listed.size()) {
      throw new EditRefused("The text has changed meanwhile. Close this and try again.");
    }
    return outline;
  }

  private Outline pinned() {
    return positions == null
        ? outline()
        : new PositionLines(outline())
            .pin(points(positions.variables()), points(positions.constraints()));
  }

  private static Map<Integer, Point> points(@Nullable Map<Integer, Point> sent) {
    Map<Integer, Point> points = new HashMap<>(requireNonNullElse(sent, Map.of()));
    points.values().removeIf(Objects::isNull);
    return points;
  }

  private static boolean isIndex(@Nullable Integer index, int count) {
    return index != null && index >= 0 && index < count;
  }

  private static <T> T required(@Nullable T field) {
    if (field == null) {
      throw new EditRefused("This request is incomplete. Reload the page and try again.");
    }
    return field;
  }
}
