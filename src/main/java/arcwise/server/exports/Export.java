package arcwise.server.exports;

import arcwise.export.picture.Caption;
import arcwise.export.picture.Drawing;
import arcwise.export.picture.Graph;
import arcwise.export.picture.Mark;
import arcwise.export.picture.Moment;
import arcwise.export.picture.Svg;
import arcwise.export.picture.Tikz;
import arcwise.export.picture.View;
import arcwise.export.text.Plain;
import arcwise.export.trace.CsvSheet;
import arcwise.export.trace.LatexSheet;
import arcwise.export.trace.MarkdownSheet;
import arcwise.export.trace.Sheet;
import arcwise.export.trace.StepLines;
import arcwise.export.trace.TraceTable;
import arcwise.format.Document;
import arcwise.format.aispace.AispaceWriter;
import arcwise.format.csp.CspReader;
import arcwise.format.xcsp3.Xcsp3Writer;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Standing;
import arcwise.replay.Walk;
import arcwise.server.socket.InferredEdges;
import arcwise.teaching.Tightening;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One file to make, for the page and the command line alike.
 *
 * @param text the network in our own language, which {@code document} was read from
 * @param step where a trace stops, a picture is taken, a network is tightened or a replay opens. If
 *     null, a trace is whole, a network is as written, and the others are at step 0.
 */
public record Export(
    Format format, String text, Document document, Setup setup, @Nullable Long step, Look look) {
  /**
   * How a picture or a replay looks.
   *
   * @param view null for the positions that the text has
   * @param board a picture of the problem, such as a chessboard, to show in place of the graph
   * @param query the choices of view that a replay opens with, as in a link
   */
  public record Look(boolean sentence, @Nullable View view, List<Mark> board, String query) {
    public static Look saved(boolean sentence) {
      return new Look(sentence, null, List.of(), "");
    }
  }

  /** Writes the file a part at a time. To interrupt the thread ends it. */
  public void writeTo(Consumer<String> out) {
    switch (format) {
      case CSP -> out.accept(step == null ? text : tightened());
      case AISPACE -> out.accept(AispaceWriter.write(network()));
      case XCSP3 -> out.accept(Xcsp3Writer.write(network()));
      case MARKDOWN -> table(new MarkdownSheet(), out);
      case LATEX -> table(new LatexSheet(), out);
      case CSV -> table(new CsvSheet(), out);
      case JSONL -> StepLines.write(run(), stepOr(Walk.END), out);
      case SVG -> out.accept(Svg.of(drawing()));
      case TIKZ -> out.accept(Tikz.of(drawing()));
      case HTML -> out.accept(OfflinePage.of(text, document, run(), stepOr(0), look.query()));
    }
  }

  /** As in {@code four-in-order-ac3-step-12.svg}. */
  String fileName() {
    String run = "-" + setup.algorithm().name();
    String at = step == null || step == Walk.END ? "" : "step-" + step;
    String detail =
        switch (format.subject) {
          case NETWORK -> step == null ? "" : "-tightened";
          case TRACE -> run + "-trace" + (at.isEmpty() ? "" : "-to-" + at);
          case PICTURE -> run + (at.isEmpty() ? "" : "-" + at);
          case REPLAY -> run;
        };
    return Plain.stem(document.presentation().title()) + detail + "." + format.extension;
  }

  private long stepOr(long usual) {
    return Objects.requireNonNullElse(step, usual);
  }

  private Run run() {
    return new Run(document.network(), setup);
  }

  private Document network() {
    return step == null ? document : CspReader.read(tightened());
  }

  private String tightened() {
    Run run = run();
    Walk walk = Walk.to(run, stepOr(Walk.END), passed -> {});
    return Tightening.text(text, run, Standing.at(run.network(), walk.panels(), walk.board()));
  }

  private void table(Sheet sheet, Consumer<String> out) {
    TraceTable.write(document, run(), stepOr(Walk.END), sheet, out);
  }

  private Drawing drawing() {
    Run run = run();
    Moment moment = new Moment(run, stepOr(0), walk -> InferredEdges.at(run, walk));
    if (!look.board().isEmpty()) {
      return Caption.under(look.board(), document, moment, look.sentence());
    }
    View view =
        Objects.requireNonNullElseGet(look.view(), () -> View.saved(document, run.network()));
    return Graph.of(document, moment, view, look.sentence());
  }
}
