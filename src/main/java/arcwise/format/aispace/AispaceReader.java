package arcwise.format.aispace;

import arcwise.format.csp.Script;
import arcwise.format.csp.Spelling;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.format.xml.XmlParser;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a file of the AIspace applet into the network language, a statement per constraint. */
public final class AispaceReader {
  private static final Set<String> TEXT_TAGS =
      Set.of(
          "NAME", "SHORT", "DETAILED", "VALUE", "PROPERTY", "CUSTOMNAME", "GIVEN", "ARGS", "TABLE");

  private final Source source;
  private final Draft draft;
  private final Variables variables;
  private final Layout layout = new Layout();
  private final List<Element> constraints = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String title = "";

  private AispaceReader(Source source, Draft draft) {
    this.source = source;
    this.draft = draft;
    variables = new Variables(source);
  }

  public static void translate(XmlParser parser, Source source, Draft draft) {
    AispaceReader reader = new AispaceReader(source, draft);
    Element network = network(parser.leniently(TEXT_TAGS));
    reader.read(network);
    reader.write(network.offset());
  }

  private static Element network(Element root) {
    if (Tags.of(root).equals("CSP")) {
      return root;
    }
    Element network = null;
    for (Element child : root.children()) {
      if (!Tags.of(child).equals("CSP")) {
        throw root.unsupported(child);
      }
      if (network != null) {
        throw child.mistake("This is a second <CSP>. Keep one network in a file.");
      }
      network = child;
    }
    if (network == null) {
      throw root.mistake("There is no <CSP> in this file. Save the network again from the applet.");
    }
    return network;
  }

  private void read(Element network) {
    for (Element child : network.children()) {
      switch (Tags.of(child)) {
        case "NAME" -> title = child.text().value();
        case "DESCRIPTION" -> description(child);
        case "VARIABLE" -> variables.add(child, layout);
        case "PROPERTY" -> Layout.skip(child);
        case "CONSTRAINT" -> {
          constraints.add(child);
          source.requireWithin(
              child.offset(), constraints.size(), Limits.CONSTRAINTS, "constraints");
        }
        default -> throw network.unsupported(child);
      }
    }
  }

  private void description(Element description) {
    if (!description.hasChildren()) {
      notes.add(description.text().value());
      return;
    }
    for (Element child : description.children()) {
      if (!Set.of("SHORT", "DETAILED").contains(Tags.of(child))) {
        throw description.unsupported(child);
      }
      notes.add(child.text().value());
    }
  }

  private void write(int offset) {
    List<Entry> entries = new ArrayList<>();
    for (Element constraint : constraints) {
      entries.add(Entry.read(constraint, variables, layout, entries.size()));
    }
    Script script = draft.at(offset);
    script.title(title);
    notes.forEach(script::note);
    if (isQueens(entries)) {
      script.add("view queens");
    }
    script.gap();
    Writing writing = new Writing(variables.network());
    script.declare(writing, Map.of());
    script.gap();
    Relations relations = new Relations(source, draft, variables, writing);
    for (Entry entry : entries) {
      draft.at(entry.element().offset());
      if (entry.type().equals("custom")) {
        new CustomTable(entry, variables, writing).write(script);
      } else {
        script.add(Spelling.label(entry.label()) + relations.statement(entry));
      }
    }
    draft.at(offset).gap();
    layout.write(script, writing);
  }

  /** Whether the variables are the columns of a square board, and all pairs are kept apart. */
  private boolean isQueens(List<Entry> entries) {
    long n = variables.count();
    return n > 1
        && entries.size() == n * (n - 1) / 2
        && variables.liesWithin(n)
        && entries.stream()
            .allMatch(
                entry ->
                    entry.type().equals("queens")
                        && !entry.complement()
                        && entry.scope().size() == 2
                        && entry
                            .arguments()
                            .equals(
                                List.of(
                                    "" + Math.abs(entry.scope().get(0) - entry.scope().get(1)))));
  }
}
