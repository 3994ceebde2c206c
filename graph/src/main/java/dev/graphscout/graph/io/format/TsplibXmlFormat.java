package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.CostMatrix;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import javax.xml.stream.XMLStreamException;

/** Reads TSPLIB's XML form, whose vertices are numbered from 0. */
final class TsplibXmlFormat implements GraphFormat {
  @Override
  public boolean recognises(TextInput input) {
    return Xml.hasRoot(input, "travellingSalesmanProblemInstance");
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    return Xml.read(input, xml -> graph(xml, options));
  }

  private static Graph graph(Xml xml, ReadSettings options) throws XMLStreamException {
    Numbers numbers = new Numbers('.', ' ');
    IntArrayList starts = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    DoubleArrayList costs = new DoubleArrayList();
    for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
      if (element.equals("vertex")) {
        starts.add(targets.size());
      } else if (element.equals("edge")) {
        InputException.require(!starts.isEmpty(), "this edge stands outside any vertex");
        costs.add(options.cost(Lines.trim(xml.attribute("cost")), numbers));
        targets.add((int) Numbers.whole(xml.text(), 0, Limits.VERTICES, "a vertex"));
      }
    }
    int n = starts.size();
    starts.add(targets.size());
    CostMatrix matrix = new CostMatrix(n, false, options);
    for (int u = 0; u < n; u++) {
      for (int i = starts.getInt(u); i < starts.getInt(u + 1); i++) {
        int v = targets.getInt(i);
        if (v >= n) {
          throw InputException.in(
              xml.file(),
              "vertex " + u + " has an edge to " + v + ", but there are only " + n + " vertices");
        }
        matrix.put(u, v, costs.getDouble(i));
      }
    }
    if (matrix.isAsymmetric() && !TsplibReader.admitsAsymmetry(options)) {
      throw InputException.in(xml.file(), TsplibReader.ASYMMETRIC);
    }
    return matrix.graph(xml.file(), Labels.numbered(0, n), null);
  }
}
