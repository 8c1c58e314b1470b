package arcwise.format.foreign;

import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.format.aispace.AispaceReader;
import arcwise.format.csp.CspReader;
import arcwise.format.dimacs.Dimacs;
import arcwise.format.dimacs.Formula;
import arcwise.format.dimacs.Graph;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.format.sudoku.Sudoku;
import arcwise.format.xcsp3.Xcsp3Reader;
import arcwise.format.xml.XmlParser;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a file of any format into the network language, which is the one way to a network. */
public final class Importer {
  private static final String OWN_FORMAT = "csp";

  private Importer() {}

  /**
   * The text of a file. Our own language comes back as it is, mistakes and all; any other text is
   * sure to be readable.
   *
   * @param colours the number of colours, should the file be a graph
   * @throws InputException for a mistake in another tool's file, with its place there
   * @throws ColoursNeeded for a graph with no number of colours
   */
  public static Imported toText(String content, @Nullable Integer colours) {
    Opened foreign = foreign(content, colours);
    return foreign == null ? unchanged(content) : foreign.imported();
  }

  /** The same with its network, so that mistakes in our own language are thrown too. */
  public static Opened open(String content, @Nullable Integer colours) {
    Opened foreign = foreign(content, colours);
    return foreign == null ? new Opened(unchanged(content), CspReader.read(content)) : foreign;
  }

  private static Imported unchanged(String content) {
    return new Imported(content, OWN_FORMAT, List.of());
  }

  private static @Nullable Opened foreign(String content, @Nullable Integer colours) {
    SourceText.requireWithinLimit(content.length());
    Source source = new Source(SourceText.withoutMark(content));
    Draft draft = new Draft(source);
    String format = translate(source, draft, colours);
    if (format.equals(OWN_FORMAT)) {
      return null;
    }
    String text = draft.text();
    Document read = read(text, draft);
    if (read.presentation().views().isEmpty() && Sudoku.fits(read.network())) {
      draft.at(0).gap();
      draft.at(0).add("view sudoku");
      text = draft.text();
      read = read(text, draft);
    }
    List<Problem> warnings =
        Stream.concat(source.warnings().stream(), draft.located(read.warnings()).stream()).toList();
    Network network =
        new Network(
            read.network().variables(),
            read.network().constraints().stream()
                .map(constraint -> constraint.at(draft.origin(constraint.place())))
                .toList());
    return new Opened(
        new Imported(text, format, warnings),
        new Document(network, read.presentation(), read.fingerprint(), warnings));
  }

  private static Document read(String text, Draft draft) {
    try {
      return CspReader.read(text);
    } catch (InputException mistakes) {
      throw new InputException(draft.located(mistakes.problems()));
    }
  }

  /** Writes the draft if the file is another tool's, and names the format. */
  private static String translate(Source source, Draft draft, @Nullable Integer colours) {
    if (XmlParser.isXml(source.text())) {
      return xml(source, draft);
    }
    if (Sudoku.translate(source, draft)) {
      return "sudoku";
    }
    Dimacs.Type type = Dimacs.typeOf(source);
    if (type == Dimacs.Type.FORMULA) {
      Formula.translate(source, draft);
      return "cnf";
    }
    if (type == Dimacs.Type.GRAPH) {
      Graph graph = new Graph(source);
      if (colours == null) {
        throw new ColoursNeeded(graph.vertexCount(), graph.edgeCount());
      }
      graph.colour(colours, draft);
      return "col";
    }
    return OWN_FORMAT;
  }

  private static String xml(Source source, Draft draft) {
    XmlParser parser = new XmlParser(source);
    String root = parser.rootName();
    if (root.equalsIgnoreCase("CSPIF") || root.equalsIgnoreCase("CSP")) {
      AispaceReader.translate(parser, source, draft);
      return "aispace";
    }
    if (root.equals("instance")) {
      Xcsp3Reader.translate(parser.strictly(), source, draft);
      return "xcsp3";
    }
    throw source.mistake(
        parser.rootOffset(),
        "XML that starts with <%s> is not supported. Open an AIspace <CSPIF> or an XCSP3 <instance>."
            .formatted(Source.brief(root)));
  }
}
