package dev.graphscout.formats.excel;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;

/** A workbook's archive, with all that its sheets share. */
final class Workbook implements AutoCloseable {
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  // The files of the parts, by their ids and by their kinds.
  private final Map<String, String> files = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  record Sheet(String name, boolean visible, String id) {}

  /** Takes an element of a part. */
  interface Visitor {
    void visit(Part part, String element) throws XMLStreamException;
  }

  Workbook(byte[] archive) throws IOException, XMLStreamException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get();
    listEntries();
    readFile("xl/_rels/workbook.xml.rels", (part, element) -> relate(part));
    readFile("xl/workbook.xml", this::describe);
    if (files.containsKey("sharedStrings")) {
      read(
          "sharedStrings",
          (part, element) -> {
            if (element.equals("si")) {
              strings.add(part.richText());
            }
          });
    }
    if (entries.containsKey(files.get("styles"))) {
      readStyles();
    }
  }

  /** The sizes that an archive declares may lie, so its entries are counted as they unpack. */
  private void listEntries() throws IOException {
    long left = Limits.UNPACKED_BYTES * 4;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(entry.getName().toLowerCase(Locale.ROOT), entry);
      try (InputStream in = zip.getInputStream(entry)) {
        left -= IOUtils.skip(in, left);
      }
      InputException.require(
          left > 0, "the workbook unpacks to more than 1 GiB, the limit; save its sheet as CSV");
    }
  }

  private void relate(Part part) {
    String target = part.attribute("Target").toLowerCase(Locale.ROOT);
    String file = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    files.put(part.attribute("Id"), file);
    if (entries.containsKey(file)) {
      files.put(part.attribute("Type").replaceFirst(".*/", ""), file);
    }
  }

  private void describe(Part part, String element) {
    switch (element) {
      case "workbookPr" -> from1904 |= part.flag("date1904");
      case "calcPr" -> awaitsCalculation = part.flag("fullCalcOnLoad");
      case "sheet" ->
          sheets.add(
              new Sheet(
                  part.attribute("name"),
                  part.attribute("state").matches("|visible"),
                  part.attribute("id")));
      default -> {}
    }
  }

  private void readStyles() throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    read(
        "styles",
        (part, element) -> {
          if (element.equals("numFmts")) {
            part.within(
                each -> codes.put(part.attribute("numFmtId"), part.attribute("formatCode")));
          } else if (element.equals("cellXfs")) {
            part.within(
                each -> {
                  if (each.equals("xf")) {
                    String id = part.attribute("numFmtId");
                    styles.add(NumberFormat.of(id, codes.getOrDefault(id, "")));
                  }
                });
          }
        });
  }

  /** Visits the elements of the part that has this id, or is of this kind. */
  void read(String id, Visitor visitor) throws IOException, XMLStreamException {
    readFile(files.getOrDefault(id, id), visitor);
  }

  private void readFile(String name, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(name);
    if (entry == null) {
      throw new XMLStreamException("there is no part " + name);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      Part part = new Part(in);
      part.within(element -> visitor.visit(part, element));
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  String string(int index) {
    return strings.get(index);
  }

  NumberFormat format(String style) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    return index < styles.size() ? styles.get(index) : NumberFormat.PLAIN;
  }

  boolean countsFrom1904() {
    return from1904;
  }

  /** Whether a program that computes no formula wrote it. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
