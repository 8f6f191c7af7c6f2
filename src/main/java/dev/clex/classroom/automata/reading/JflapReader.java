package dev.clex.classroom.automata.reading;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.core.output.Printable;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the finite automaton of a JFLAP file. A DOCTYPE is refused, and with it every entity. */
final class JflapReader extends DefaultHandler {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

  private final AutomatonText input;
  private final NfaBuilder nfa;
  private final int[] lineEnds;
  private final Map<String, String> namesById = new HashMap<>();

  /** The elements of each transition by their tags, and under "" the transition itself. */
  private final List<Map<String, Span>> transitions = new ArrayList<>();

  private final StringBuilder content = new StringBuilder();
  private @Nullable Locator locator;
  private @Nullable String state;
  private int contentStart;

  private JflapReader(AutomatonText input, NfaBuilder nfa) {
    this.input = input;
    this.nfa = nfa;
    this.lineEnds = LINE_END.matcher(input.text).results().mapToInt(MatchResult::end).toArray();
  }

  static void read(AutomatonText input, NfaBuilder nfa) {
    JflapReader reader = new JflapReader(input, nfa);
    reader.parse();
    reader.transitions.forEach(reader::addEdge);
    if (!nfa.hasStart()) {
      throw input.mistake(-1, "no state is initial; in JFLAP, right-click one and choose Initial");
    } else if (!nfa.hasAccepting()) {
      input.note("no state is final, so no text is accepted");
    }
  }

  private void parse() {
    int doctype = input.text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw input.mistake(doctype, "a JFLAP file has no DOCTYPE, and entities are not read");
    }
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      String xml = input.text.replaceFirst("^\\uFEFF?\\s*+", "");
      // Blanks before the declaration are a slip of pasting; places are only a hint after them.
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), this);
    } catch (SAXParseException wrong) {
      throw input.mistake(
          index(wrong.getLineNumber(), wrong.getColumnNumber()),
          "this is no well-formed XML: " + Printable.of(String.valueOf(wrong.getMessage())));
    } catch (SAXException | ParserConfigurationException | IOException wrong) {
      throw input.mistake(-1, "the XML cannot be read: " + Printable.of(wrong.toString()));
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String tag, Attributes attributes) {
    content.setLength(0);
    contentStart = locator == null ? 0 : index(locator.getLineNumber(), locator.getColumnNumber());
    if (tag.equals("state")) {
      String id = attributes.getValue("id");
      String name = attributes.getValue("name");
      if (id == null || namesById.containsKey(id)) {
        int tagStart = Math.max(0, input.text.lastIndexOf('<', contentStart - 1));
        throw input.mistake(tagStart, "each state needs an id of its own");
      }
      state = nfa.freshState(name == null || name.isBlank() ? "q" + id : name);
      namesById.put(id, state);
    } else if (tag.equals("transition")) {
      transitions.add(new HashMap<>(Map.of("", new Span("", contentStart))));
    } else if (tag.equals("initial") && state != null) {
      nfa.start(state);
    } else if (tag.equals("final") && state != null) {
      nfa.accept(state, NfaBuilder.MATCH);
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    content.append(text, start, length);
  }

  @Override
  public void endElement(String uri, String local, String tag) {
    Span value = new Span(content.toString(), contentStart);
    content.setLength(0);
    if (tag.equals("type") && !value.text().strip().equals("fa")) {
      String type = Printable.quote(value.text());
      throw input.mistake(
          value, "the type is " + type + "; only a finite automaton, 'fa', can be read");
    } else if (tag.equals("state")) {
      state = null;
    } else if (!transitions.isEmpty()) {
      transitions.get(transitions.size() - 1).putIfAbsent(tag, value);
    }
  }

  /** As in JFLAP, a label is a string to read or a range such as [0-9], and nothing is ε. */
  private void addEdge(Map<String, Span> transition) {
    Span read = transition.getOrDefault("read", new Span("", 0));
    String label = read.text();
    List<CharSet> sets =
        label.matches("\\[.-.]")
            ? List.of(input.characters(read))
            : label.codePoints().mapToObj(CharSets::of).toList();
    if (label.matches(".+,.+") || AutomatonText.EPSILON.matcher(label).matches()) {
      input.note(
          Printable.quote(label)
              + " was read as text to match, as JFLAP does; give each symbol its own transition,"
              + " and leave an ε-move's label empty");
    }
    nfa.path(stateOf(transition, "from"), sets, stateOf(transition, "to"));
  }

  private String stateOf(Map<String, Span> transition, String tag) {
    Span id = transition.getOrDefault(tag, transition.getOrDefault("", new Span("", 0)));
    String name = namesById.get(id.text().strip());
    if (name == null) {
      throw input.mistake(id, "<" + tag + "> needs the id of a state");
    }
    return name;
  }

  private int index(int line, int column) {
    int start = line < 2 || line - 2 >= lineEnds.length ? 0 : lineEnds[line - 2];
    return Math.min(input.text.length(), start + Math.max(0, column - 1));
  }
}
