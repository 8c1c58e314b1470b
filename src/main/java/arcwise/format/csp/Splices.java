package arcwise.format.csp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to stretches of one text. No comment is lost: one in the way moves above its line. */
final class Splices {
  private static final Pattern COMMENT = Pattern.compile("(?:#|//)[^\n]*");

  private record Splice(int start, int end, String text) {}

  private final Outline outline;
  private final Lexer lexer;
  private final List<Splice> splices = new ArrayList<>();

  Splices(Outline outline) {
    this.outline = outline;
    lexer = outline.lexer();
  }

  Splices replace(Span span, String text) {
    int lineStart = lexer.lineStart(span.start());
    comments(span)
        .forEach(comment -> splices.add(new Splice(lineStart, lineStart, comment + "\n")));
    splices.add(new Splice(span.start(), span.end(), text));
    return this;
  }

  /** Adds lines after the one that holds an offset. */
  Splices addAfterLine(int offset, String lines) {
    int end = lexer.lineEnd(offset);
    return replace(Span.of(end, end), "\n" + lines);
  }

  /** Adds a paragraph before an offset at which a line starts or the text ends. */
  Splices addParagraph(int offset, String lines) {
    String before = outline.text().substring(0, offset);
    boolean apart = before.isEmpty() || before.endsWith("\n\n");
    String gap = apart ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    boolean last = offset == outline.text().length();
    return replace(Span.of(offset, offset), gap + lines + (last ? "\n" : "\n\n"));
  }

  /** Takes some but not all items out of a list, with their separators. */
  Splices removeItems(List<? extends Span> items, IntPredicate goes) {
    int last = items.size() - 1;
    while (goes.test(last)) {
      last--;
    }
    for (int i = 0; i < last; i++) {
      if (goes.test(i)) {
        replace(Span.of(items.get(i).start(), items.get(i + 1).start()), "");
      }
    }
    return replace(Span.of(items.get(last).end(), items.get(items.size() - 1).end()), "");
  }

  /** Takes out whole statements, given in order, and any line that this leaves empty. */
  Splices removeStatements(List<? extends Span> statements) {
    for (int i = 0; i < statements.size(); i++) {
      Span first = statements.get(i);
      while (i + 1 < statements.size()
          && following(statements.get(i)).start() == statements.get(i + 1).start()) {
        i++;
      }
      Span last = statements.get(i);
      // A bullet goes with the last statement on its line.
      int start =
          first instanceof Outline.Sentence sentence && following(last).kind().endsLine()
              ? sentence.lead()
              : first.start();
      remove(Span.of(start, last.end()));
    }
    return this;
  }

  private void remove(Span span) {
    Token next = following(span);
    if (!next.kind().endsLine()) {
      replace(Span.of(span.start(), next.start()), "");
    } else if (outline.startsLine(span)) {
      int end = Math.min(lexer.lineEnd(span.end()) + 1, outline.text().length());
      replace(Span.of(lexer.lineStart(span.start()), end), "");
    } else {
      List<Token> before = outline.tokens(Span.of(lexer.lineStart(span.start()), span.start()));
      Token previous = before.get(before.size() - 1);
      int start = previous.kind() == Kind.SEMICOLON ? previous.start() : span.start();
      replace(Span.of(start, span.end()), "");
    }
  }

  private Token following(Span statement) {
    Token next = lexer.at(statement.end());
    return next.kind() == Kind.SEMICOLON ? lexer.after(next) : next;
  }

  private List<String> comments(Span span) {
    List<String> comments = new ArrayList<>();
    List<Span> ends = new ArrayList<>(outline.tokens(span));
    ends.add(Span.of(span.end(), span.end()));
    int from = span.start();
    for (Span token : ends) {
      Matcher gap = COMMENT.matcher(outline.text()).region(from, Math.max(from, token.start()));
      gap.results().forEach(comment -> comments.add(comment.group()));
      from = token.end();
    }
    return comments;
  }

  /** The changed text. */
  String text() {
    StringBuilder text = new StringBuilder();
    int done = 0;
    splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
    for (Splice splice : splices) {
      text.append(outline.text(), done, Math.max(done, splice.start())).append(splice.text());
      done = Math.max(done, splice.end());
    }
    return text.append(outline.text(), done, outline.text().length()).toString();
  }
}
