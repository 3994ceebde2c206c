package dev.graphscout.graph.io.format;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.io.PushbackReader;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML file's elements. It reads no DTD, so it resolves no entity and fetches nothing. */
public final class Xml {
  private final Path file;
  private final XMLStreamReader stream;
  private int depth;

  /** Turns elements into a value. Its refusals get the file and the line. */
  public interface Parser<T> {
    T parse(Xml xml) throws XMLStreamException;
  }

  private Xml(Path file, XMLStreamReader stream) {
    this.file = file;
    this.stream = stream;
  }

  static boolean isXml(TextInput input) {
    return Lines.trim(input.head()).startsWith("<");
  }

  public static boolean hasRoot(TextInput input, String name) {
    return isXml(input) && read(input, Xml::next).equals(name);
  }

  public static <T> T read(TextInput input, Parser<T> parser) {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
    int blankLines = 0;
    try (PushbackReader reader = new PushbackReader(input.reader())) {
      // XML allows nothing before its declaration, but pasted files often have a blank line there.
      int first = reader.read();
      for (; first >= 0 && first <= ' '; first = reader.read()) {
        blankLines += first == '\n' ? 1 : 0;
      }
      reader.unread(first);
      XMLStreamReader stream = factory.createXMLStreamReader(reader);
      try {
        return parser.parse(new Xml(input.file(), stream));
      } catch (InputException e) {
        throw e.at(input.file(), stream.getLocation().getLineNumber() + (long) blankLines);
      }
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw InputException.at(
          input.file(),
          line + blankLines,
          "the XML is malformed or truncated (" + reason + "); export it again");
    } catch (IOException e) {
      throw TextInput.unreadable(input.file(), e);
    }
  }

  Path file() {
    return file;
  }

  /** The name of the next element at any depth, or the empty string at the end. */
  public String next() throws XMLStreamException {
    while (stream.hasNext()) {
      int event = stream.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return stream.getLocalName();
      }
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
    return "";
  }

  long line() {
    return stream.getLocation().getLineNumber();
  }

  /** 1 for the root. */
  public int depth() {
    return depth;
  }

  public String attribute(String name, String absent) {
    return Objects.requireNonNullElse(stream.getAttributeValue(null, name), absent);
  }

  public String attribute(String name) {
    String value = stream.getAttributeValue(null, name);
    if (value == null) {
      throw new InputException(
          "<" + stream.getLocalName() + "> needs the attribute '" + name + "'");
    }
    return value;
  }

  /** Consumes an element that holds only text. */
  public String text() throws XMLStreamException {
    depth--;
    return Lines.trim(stream.getElementText());
  }

  /** Consumes an element, and gives its text without that of the elements in it. */
  String ownText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int inside = 0; inside >= 0; ) {
      int event = stream.next();
      inside +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (inside == 0 && (stream.isCharacters() || event == XMLStreamConstants.CDATA)) {
        text.append(stream.getText());
      }
    }
    depth--;
    return Lines.trim(text.toString());
  }
}
