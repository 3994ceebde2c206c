package dev.graphscout.formats.excel;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one XML file of a workbook. It reads no DTD, and ignores namespaces. */
final class Part {
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader stream;
  private int depth;

  /** Takes the element at which the part stands. */
  interface Visitor {
    void visit(String element) throws XMLStreamException;
  }

  Part(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    stream = factory.createXMLStreamReader(in);
  }

  /** Visits the elements within the present one, at any depth. A visitor may consume its own. */
  void within(Visitor visitor) throws XMLStreamException {
    for (int own = depth; depth >= own && stream.hasNext(); ) {
      int event = stream.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        visitor.visit(stream.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
  }

  /** An attribute of the present element, or the empty string. */
  String attribute(String name) {
    for (int k = 0; k < stream.getAttributeCount(); k++) {
      if (stream.getAttributeLocalName(k).equals(name)) {
        return stream.getAttributeValue(k);
      }
    }
    return "";
  }

  boolean flag(String name) {
    return attribute(name).matches("1|true");
  }

  /** Consumes an element that holds only text. */
  String text() throws XMLStreamException {
    depth--;
    String text = stream.getElementText();
    return !text.contains("_x")
        ? text
        : ESCAPED
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Consumes a string that may come in runs, without its phonetic reading. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    within(
        element -> {
          if (element.equals("t")) {
            text.append(text());
          } else if (element.equals("rPh")) {
            within(skipped -> {});
          }
        });
    return text.toString();
  }
}
