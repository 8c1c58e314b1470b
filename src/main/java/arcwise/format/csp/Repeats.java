package arcwise.format.csp;

import arcwise.network.Constraint;
import arcwise.network.Relation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A long file is mostly a few {@link Shape shapes} over and over. The first line of each shape is
 * parsed and compiled; the others get its relation, and its text with their own names.
 */
final class Repeats {
  private static final int MOST_SHAPES = 5_000;

  /** The text is cut where variables stand. There is no relation while a text is only counted. */
  private record Model(@Nullable Relation relation, List<String> pieces) {}

  private final Lexer lexer;
  private final Context context;
  private final Fingerprint fingerprint;
  private final List<Constraint> made;
  private final Shape shape;
  private final Map<String, Model> models = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable String unseen; // the key of the line last declined, if it was plain
  private long constraintsBefore;
  private int errorsBefore;

  Repeats(Lexer lexer, Context context, Fingerprint fingerprint, List<Constraint> made) {
    this.lexer = lexer;
    this.context = context;
    this.fingerprint = fingerprint;
    this.made = made;
    shape = new Shape(context.names());
  }

  /** Makes the statement's constraint if its shape is known, and returns its end; or else -1. */
  int read(Token first) {
    unseen = null;
    if (lexer.isTypeset() || context.names().roster().isWaiting()) {
      return -1;
    }
    Token colon = lexer.charAt(first.end()) == ':' ? lexer.after(first) : null;
    boolean labelled = colon != null && colon.kind() == Kind.COLON && first.kind() == Kind.NAME;
    if (!shape.scan(lexer, colon != null && labelled ? lexer.after(colon) : first)) {
      return -1;
    }
    String key = shape.key();
    Model model = models.get(key);
    if (model == null) {
      unseen = key;
      constraintsBefore = context.budget().constraintCount();
      errorsBefore = context.problems().mistakeCount();
      return -1;
    }
    Span whole = Span.of(first.start(), shape.last().end());
    context.budget().constraints(whole, 1);
    context.budget().repeated(whole, shape.uses().size());
    Relation relation = model.relation();
    if (relation != null) {
      if (colon != null && labelled) {
        fingerprint.add(first);
        fingerprint.add(colon);
      }
      shape.tokens().forEach(fingerprint::add);
      fingerprint.endStatement();
      made.add(
          new Constraint(
              labelled ? first.text() : null,
              text(model),
              context.problems().place(whole),
              shape.scope(),
              relation));
    }
    return whole.end();
  }

  private String text(Model model) {
    text.setLength(0);
    text.append(model.pieces().get(0));
    for (int i = 0; i < shape.uses().size(); i++) {
      text.append(shape.name(shape.uses().get(i).position())).append(model.pieces().get(i + 1));
    }
    return text.toString();
  }

  /** Takes the statement just declined as a model, if the parser made one constraint of it. */
  void learn(boolean counting) {
    String key = unseen;
    if (key == null
        || models.size() == MOST_SHAPES
        || context.budget().constraintCount() != constraintsBefore + 1
        || context.problems().mistakeCount() != errorsBefore) {
      return;
    }
    if (counting) {
      models.put(key, new Model(null, List.of()));
      return;
    }
    Constraint constraint = made.get(made.size() - 1);
    List<Integer> written = positions();
    Lexer clean = new Lexer(constraint.text());
    if (shape.scan(clean, clean.at(0))
        && positions().equals(written)
        && Arrays.equals(shape.scope(), constraint.scope())) {
      models.put(key, new Model(constraint.relation(), pieces(constraint.text())));
    }
  }

  private List<Integer> positions() {
    return shape.uses().stream().map(Shape.Use::position).toList();
  }

  private List<String> pieces(String clean) {
    String[] pieces = new String[shape.uses().size() + 1];
    int from = 0;
    for (int i = 0; i < shape.uses().size(); i++) {
      pieces[i] = clean.substring(from, shape.uses().get(i).start());
      from = shape.uses().get(i).end();
    }
    pieces[pieces.length - 1] = clean.substring(from);
    return List.of(pieces);
  }
}
