package arcwise.format.csp;

import arcwise.network.Constraint;
import arcwise.network.InputException;
import arcwise.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adds, changes and deletes the constraints of a text. Each edit gives the new text, read back and
 * checked, or throws {@link EditRefused}.
 */
public final class ConstraintEdits {
  /** A constraint as it was written. The label is empty if it has none of its own. */
  public record Written(String label, String condition) {}

  private final Outline outline;
  private final int count;

  public ConstraintEdits(Outline outline) {
    this.outline = outline;
    count = outline.network().constraints().size();
  }

  /** Refuses a constraint that cannot be changed alone. */
  public Written written(int c) {
    Outline.Part part = outline.partOf(c);
    Pieces pieces = new Pieces(outline, part);
    pieces.requireSeparable();
    int piece = c - part.constraints().get(0);
    String label =
        piece == 0 && part.statement() instanceof Statement.Labelled named ? named.label() : "";
    return new Written(label, pieces.written(piece, piece + 1));
  }

  /** The network with the constraints of a typed condition after its own. */
  public Network with(String typed) {
    String condition = condition(typed);
    // The semicolon keeps a condition that starts with a bracket out of the table before it.
    String text = outline.text() + "\n;" + condition;
    Network longer;
    try {
      longer = CspReader.read(text).network();
    } catch (InputException mistakes) {
      throw Intent.refusal(outline, text, mistakes);
    }
    int known = outline.network().variables().size();
    if (longer.variables().size() > known) {
      throw new EditRefused("There is no variable " + longer.name(known) + ". Add it first.");
    }
    if (longer.constraints().size() == count) {
      throw new EditRefused("This is not a constraint. Write a condition, such as A < B.");
    }
    return longer;
  }

  /** Adds a constraint after all the others. */
  public Outline add(Written typed) {
    List<Splices> ways =
        List.of(
            appending(outline, statement(typed), count == 0),
            appending(outline, "; " + statement(typed), false));
    return new Intent(outline)
        .withConstraints(count, with(typed.condition()), -1)
        .reachedBy(0, ways);
  }

  /** In place, if its variables are all declared by then; or else it moves to the end. */
  public Outline change(int c, Written typed) {
    Written old = written(c);
    if (old.equals(new Written(typed.label().strip(), typed.condition().strip()))) {
      return outline;
    }
    boolean plain = typed.label().isBlank() && !typed.condition().contains("table");
    Optional<Outline> freed = plain ? Optional.empty() : unbraced(outline.partOf(c).sentence());
    if (freed.isPresent()) {
      return new ConstraintEdits(freed.get()).change(c, typed);
    }
    Network longer = with(typed.condition());
    int box = sameVariables(longer.constraint(c), longer.constraint(count)) ? c : -1;
    Outline.Part part = outline.partOf(c);
    int line = outline.lineOf(part.statement());
    try {
      return new Intent(outline)
          .withoutConstraints(List.of(c))
          .withConstraints(c, longer, box)
          .reachedBy(line, List.of(inPlace(part, c, old, typed)));
    } catch (EditRefused notHere) {
      return new ConstraintEdits(delete(c)).add(typed);
    }
  }

  private Splices inPlace(Outline.Part part, int c, Written old, Written typed) {
    Splices splices = new Splices(outline);
    Pieces pieces = new Pieces(outline, part);
    String condition = condition(typed.condition());
    if (pieces.count() > 1) {
      return pieces.rewrite(
          Map.of(c - part.constraints().get(0), prefix(typed.label()) + condition), splices);
    }
    Statement body = part.statement().unlabelled();
    if (!old.label().equals(typed.label().strip())) {
      splices.replace(Span.of(part.statement().start(), body.start()), prefix(typed.label()));
    }
    return condition.equals(old.condition()) ? splices : splices.replace(body, condition);
  }

  /** The braces of {@code C = {A < B}} hold only plain conditions, so they may have to go. */
  private Optional<Outline> unbraced(Outline.Sentence sentence) {
    List<Statement> parts = sentence.parts();
    int end = parts.get(parts.size() - 1).end();
    if (outline.tokens(Span.of(end, sentence.end())).stream()
        .noneMatch(token -> token.kind() == Kind.CLOSE_SET)) {
      return Optional.empty();
    }
    Splices splices =
        new Splices(outline)
            .replace(Span.of(sentence.start(), parts.get(0).start()), "")
            .replace(Span.of(end, sentence.end()), "");
    return Optional.of(new Intent(outline).reachedBy(outline.lineOf(sentence), List.of(splices)));
  }

  public Outline delete(int c) {
    return new Intent(outline)
        .withoutConstraints(List.of(c))
        .reachedBy(
            outline.network().constraint(c).place().line(),
            new Removal(outline).markConstraint(c).ways());
  }

  /** Adds a line after the last statement, or as the first one. */
  static Splices appending(Outline outline, String line, boolean apart) {
    Splices splices = new Splices(outline);
    List<Outline.Sentence> sentences = outline.sentences();
    if (sentences.isEmpty()) {
      List<Integer> placed = outline.presentation().positionLines();
      int at = placed.isEmpty() ? outline.text().length() : outline.startOf(placed.get(0));
      return splices.addParagraph(at, line);
    }
    return splices.addAfterLine(
        sentences.get(sentences.size() - 1).end(), (apart ? "\n" : "") + line);
  }

  private static boolean sameVariables(Constraint first, Constraint second) {
    return Arrays.equals(
        IntStream.of(first.scope()).sorted().toArray(),
        IntStream.of(second.scope()).sorted().toArray());
  }

  private static String statement(Written typed) {
    return prefix(typed.label()) + condition(typed.condition());
  }

  private static String condition(String typed) {
    return VariableEdits.oneLine(typed, "Choose a relation, tick some cells or type a condition.");
  }

  private static String prefix(String typedLabel) {
    return Spelling.label(VariableEdits.oneLine(typedLabel, ""));
  }
}
