package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Script;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns an XCSP3 instance into the network language. Notes and classes become comments. */
public final class Xcsp3Reader {
  private static final int LONGEST_TITLE = 60;

  /** One list of a slide: how many items a window takes from it, and how far the window moves. */
  private record Lane(List<Phrase> items, int collect, int offset) {}

  private final Instance instance;
  private final Draft draft;
  private final Set<Integer> absorbed = new HashSet<>(); // the offsets of clues

  private Xcsp3Reader(Instance instance) {
    this.instance = instance;
    draft = instance.draft();
  }

  public static void translate(Element root, Source source, Draft draft) {
    Declared declared = new Declared(source);
    List<Element> sections = sections(root, declared);
    Xcsp3Reader reader = new Xcsp3Reader(Instance.of(source, draft, declared));
    sections.forEach(reader::absorbClues);
    describe(root, draft.at(root.offset()));
    draft.at(root.offset()).declare(new Writing(declared.network()), declared.comments());
    draft.at(root.offset()).gap();
    sections.forEach(reader::block);
  }

  /** Reads the variables, and returns the sections of constraints. */
  private static List<Element> sections(Element root, Declared declared) {
    for (Element child : root.children()) {
      if (Set.of("presentation", "domains", "relations", "predicates").contains(child.name())) {
        throw child.mistake("This is XCSP 2.1, which is not supported. Convert it to XCSP3.");
      }
      if (child.name().equals("objectives")) {
        throw child.mistake(
            "<objectives> are not supported: Arcwise does not optimise. Remove them, and change the type from COP to CSP.");
      }
    }
    requireSupported(root);
    List<Element> sections = new ArrayList<>();
    boolean hasVariables = false;
    for (Element child : root.children()) {
      switch (child.name()) {
        case "variables" -> {
          declared.read(child);
          hasVariables = true;
        }
        case "constraints" -> sections.add(child);
        case "annotations" ->
            child.warn("The <annotations> are hints for a solver, and are not used.");
        default -> throw root.unsupported(child);
      }
    }
    if (!hasVariables) {
      throw root.mistake("This <instance> has no <variables>. Add them.");
    }
    return sections;
  }

  private static void requireSupported(Element root) {
    Parts.allowAttributes(root, List.of("format", "type"));
    String format = root.attribute("format");
    String type = root.attribute("type");
    if (!format.isEmpty() && !format.equalsIgnoreCase("XCSP3")) {
      throw root.mistake(
          "The format " + Source.brief(format) + " is not supported. Convert it to XCSP3.");
    }
    if (!type.isEmpty() && !type.equalsIgnoreCase("CSP")) {
      throw root.mistake(
          "Instances of type %s are not supported. Open one of type CSP, with no objective."
              .formatted(Source.brief(type)));
    }
    if (format.isEmpty() || type.isEmpty()) {
      root.warn("This <instance> does not give its format and type, and is read as an XCSP3 CSP.");
    }
  }

  /** A note's first line is the title, if it is short enough or there is more. */
  private static void describe(Element root, Script script) {
    String[] lines = root.attribute("note").split("\\R", 2);
    boolean titled =
        root.attribute("id").isEmpty() && (lines.length > 1 || lines[0].length() <= LONGEST_TITLE);
    script.title(titled ? lines[0] : root.attribute("id"));
    Stream.of(lines).skip(titled ? 1 : 0).forEach(script::note);
    script.gap();
  }

  private void absorbClues(Element block) {
    for (Element child : block.children()) {
      if (child.name().equals("block")) {
        absorbClues(child);
      } else if (child.name().equals("instantiation") && Clues.absorb(instance, child)) {
        absorbed.add(child.offset());
      }
    }
  }

  private void block(Element block) {
    Parts.allowAttributes(block, List.of());
    for (Element child : block.children()) {
      boolean commented = comment(child);
      if (absorbed.contains(child.offset())) {
        draft.at(child.offset()).comment("(these are the clues of the grid above)");
      } else {
        switch (child.name()) {
          case "block" -> block(child);
          case "group" -> group(child);
          case "slide" -> slide(child);
          default -> new Template(instance, child, child.attribute("id")).write();
        }
      }
      if (commented && !child.name().equals("block")) {
        draft.at(child.offset()).gap();
      }
    }
  }

  private boolean comment(Element element) {
    String id = element.name().equals("block") ? element.attribute("id") : "";
    String comment =
        Stream.of(id, element.attribute("class"), element.attribute("note"))
            .filter(part -> !part.isBlank())
            .collect(Collectors.joining(": "));
    if (!comment.isEmpty()) {
      draft.at(element.offset()).gap();
      draft.at(element.offset()).comment(comment);
    }
    return !comment.isEmpty();
  }

  private Template template(Element element, Element owner) {
    comment(element);
    String id = owner.attribute("id");
    return new Template(instance, element, id.isEmpty() ? element.attribute("id") : id);
  }

  private List<Phrase> list(Element element) {
    return new Terms(instance, List.of(), 0, element.offset()).list(element.text());
  }

  private void group(Element group) {
    Parts.allowAttributes(group, List.of());
    instance
        .source()
        .requireWithin(group.offset(), group.childCount() - 1L, Limits.CONSTRAINTS, "constraints");
    Template template = null;
    for (Element child : group.children()) {
      if (child.name().equals("args") == (template == null)) {
        throw child.mistake("A <group> holds one constraint and then its <args>. Move this out.");
      } else if (template == null) {
        template = template(child, group);
      } else {
        Parts.allowAttributes(child, List.of());
        comment(child);
        template.write(list(child), child.offset());
      }
    }
  }

  private void slide(Element slide) {
    Parts.allowAttributes(slide, List.of("circular"));
    List<Element> lists = new ArrayList<>();
    Template template = null;
    for (Element child : slide.children()) {
      if (template != null) {
        throw child.mistake("A <slide> holds its lists and then one constraint. Move this out.");
      } else if (child.name().equals("list")) {
        lists.add(child);
        instance.source().requireWithin(child.offset(), lists.size(), Limits.VARIABLES, "lists");
      } else {
        template = template(child, slide);
      }
    }
    if (template == null || lists.isEmpty()) {
      throw slide.mistake("A <slide> needs a <list> and then a constraint. Add what is missing.");
    }
    int collect = lists.size() == 1 ? Math.max(1, template.parameters()) : 1;
    List<Lane> lanes = new ArrayList<>();
    for (Element list : lists) {
      Parts.allowAttributes(list, List.of("collect", "offset"));
      lanes.add(
          new Lane(
              list(list),
              Parts.integer(list, "collect", collect, 1),
              Parts.integer(list, "offset", 1, 1)));
    }
    windows(slide, lanes, template);
  }

  /** The first list says how many windows there are. */
  private void windows(Element slide, List<Lane> lanes, Template template) {
    boolean circular = Parts.flag(slide, "circular");
    Lane lead = lanes.get(0);
    long lastStart = lead.items().size() - (circular ? 1L : lead.collect());
    for (long window = 0; window * lead.offset() <= lastStart; window++) {
      List<Phrase> arguments = new ArrayList<>();
      for (Lane lane : lanes) {
        long start = window * lane.offset();
        if (lane.items().isEmpty() || (!circular && start + lane.collect() > lane.items().size())) {
          throw slide.mistake("One list of this <slide> ends before the first does. Lengthen it.");
        }
        instance.source().spend(slide.offset(), lane.collect());
        for (int i = 0; i < lane.collect(); i++) {
          arguments.add(lane.items().get((int) ((start + i) % lane.items().size())));
        }
      }
      template.write(arguments, slide.offset());
    }
  }
}
