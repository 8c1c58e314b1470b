package arcwise.format.xcsp3;

import static java.util.stream.Collectors.joining;

import arcwise.format.Document;
import arcwise.format.draft.Source;
import arcwise.format.xml.XmlText;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes a network as an XCSP3 instance. A name or a value that has to change is kept in a note.
 */
public final class Xcsp3Writer {
  private final Network network;
  private final XmlText xml = new XmlText();
  private final Ids ids;
  private final Values values;

  private Xcsp3Writer(Network network) {
    this.network = network;
    ids = new Ids(network);
    values = new Values(network, ids);
  }

  /**
   * The file.
   *
   * @throws InputException naming a constraint that needs too large a table
   */
  public static String write(Document document) {
    if (document.network().variables().isEmpty()) {
      throw new InputException(
          new Place(1, 1), "XCSP3 needs at least one variable. Declare one, as in x in 1..3.");
    }
    return new Xcsp3Writer(document.network()).file(document.presentation());
  }

  private String file(Document.Presentation shown) {
    String note = shown.note().isEmpty() ? shown.title() : shown.title() + "\n" + shown.note();
    xml.open("instance", " format=\"XCSP3\" type=\"CSP\"" + XmlText.attribute("note", note));
    xml.open("variables", "");
    ids.groups().forEach(this::declare);
    xml.close("variables");
    xml.open("constraints", "");
    ConstraintWriter writer = new ConstraintWriter(network, ids, values, xml);
    IntStream.range(0, network.variables().size())
        .filter(x -> network.domain(x).size() == 0)
        .forEach(x -> writer.forbidAll(x, XmlText.attribute("note", "this domain is empty")));
    List<Constraint> constraints =
        network.constraints().stream().flatMap(constraint -> constraint.parts().stream()).toList();
    for (int c = 0; c < constraints.size(); ) {
      xml.about(Source.brief(constraints.get(c).name()), constraints.get(c).place());
      c += writer.write(constraints.subList(c, constraints.size()));
    }
    xml.close("constraints");
    xml.close("instance");
    return xml.text();
  }

  private void declare(Ids.Group group) {
    Domain first = network.domain(group.from());
    String name = network.name(group.from());
    Map<String, List<String>> byDomain = new LinkedHashMap<>();
    List<String> notes = new ArrayList<>();
    if (group.sizes().isEmpty() && !name.equals(group.id())) {
      notes.add(name);
    }
    List<String> members = List.of();
    for (int x = group.from(); x < group.to(); x++) {
      Domain domain = network.domain(x);
      if (x == group.from() || !domain.hasSameValues(network.domain(x - 1))) {
        members = byDomain.computeIfAbsent(values.of(domain), unseen -> new ArrayList<>());
        notes.add(values.key(domain));
      }
      members.add(ids.of(x));
    }
    String attributes =
        XmlText.attribute("id", group.id())
            + XmlText.attribute(
                "size", group.sizes().stream().map(size -> "[" + size + "]").collect(joining()))
            + (values.isSymbolic(first) ? " type=\"symbolic\"" : "")
            + XmlText.attribute(
                "note",
                notes.stream().filter(note -> !note.isEmpty()).distinct().collect(joining("; ")));
    long cells = group.sizes().stream().reduce(1L, (a, b) -> a * b);
    if (byDomain.size() == 1 && cells == group.to() - group.from()) {
      xml.padded(group.sizes().isEmpty() ? "var" : "array", attributes, values.of(first));
      return;
    }
    xml.open("array", attributes);
    byDomain.forEach(
        (domain, own) ->
            xml.padded("domain", XmlText.attribute("for", String.join(" ", own)), domain));
    xml.close("array");
  }
}
