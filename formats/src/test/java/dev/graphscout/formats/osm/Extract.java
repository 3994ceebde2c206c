package dev.graphscout.formats.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** A piece of OpenStreetMap, which is written as XML or as the blocks of a PBF file. */
record Extract(List<Node> nodes, List<Way> ways) {
  /** The coordinates are in billionths of a degree. */
  record Node(long id, long longitude, long latitude) {}

  /** The tags are keys and values in turn. */
  record Way(List<Long> nodes, List<String> tags) {}

  String xml() {
    StringBuilder xml = new StringBuilder("<osm>");
    for (Node node : nodes) {
      xml.append("<node id='" + node.id + "' lon='" + BigDecimal.valueOf(node.longitude, 9))
          .append("' lat='" + BigDecimal.valueOf(node.latitude, 9) + "'/>");
    }
    for (Way way : ways) {
      xml.append("<way>");
      way.nodes.forEach(id -> xml.append("<nd ref='" + id + "'/>"));
      for (int i = 0; i < way.tags.size(); i += 2) {
        xml.append("<tag k='" + way.tags.get(i) + "' v='" + way.tags.get(i + 1) + "'/>");
      }
      xml.append("</way>");
    }
    return xml + "</osm>";
  }

  Osmformat.PrimitiveBlock nodeBlock(boolean dense, int granularity, long east, long north) {
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    Node last = new Node(0, east, north);
    for (Node node : nodes) {
      long x = (node.longitude - last.longitude) / granularity;
      long y = (node.latitude - last.latitude) / granularity;
      if (dense) {
        group.getDenseBuilder().addId(node.id - last.id).addLon(x).addLat(y);
        last = node;
      } else {
        group.addNodesBuilder().setId(node.id).setLon(x).setLat(y);
      }
    }
    return block(group, List.of(""))
        .setGranularity(granularity)
        .setLonOffset(east)
        .setLatOffset(north)
        .build();
  }

  Osmformat.PrimitiveBlock wayBlock() {
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    List<String> strings = new ArrayList<>(List.of(""));
    ways.stream().flatMap(way -> way.tags.stream()).distinct().forEach(strings::add);
    for (Way way : ways) {
      Osmformat.Way.Builder packed = group.addWaysBuilder().setId(group.getWaysCount());
      for (int i = 0; i < way.nodes.size(); i++) {
        packed.addRefs(way.nodes.get(i) - (i == 0 ? 0 : way.nodes.get(i - 1)));
      }
      for (int i = 0; i < way.tags.size(); i += 2) {
        packed
            .addKeys(strings.indexOf(way.tags.get(i)))
            .addVals(strings.indexOf(way.tags.get(i + 1)));
      }
    }
    return block(group, strings).build();
  }

  private static Osmformat.PrimitiveBlock.Builder block(
      Osmformat.PrimitiveGroup.Builder group, List<String> strings) {
    Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
    strings.forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
    return block.addPrimitivegroup(group);
  }

  static Fileformat.Blob blob(ByteString content, boolean zlib) {
    if (!zlib) {
      return Fileformat.Blob.newBuilder().setRaw(content).build();
    }
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Fileformat.Blob.newBuilder()
        .setRawSize(content.size())
        .setZlibData(packed.toByteString())
        .build();
  }

  /** A blob as it stands in a file, behind its header and that header's length. */
  static byte[] framed(String type, Fileformat.Blob blob) {
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build()
            .toByteArray();
    return joined(ByteBuffer.allocate(4).putInt(header.length).array(), header, blob.toByteArray());
  }

  static byte[] header(boolean zlib, String... features) {
    Osmformat.HeaderBlock block =
        Osmformat.HeaderBlock.newBuilder().addAllRequiredFeatures(List.of(features)).build();
    return framed("OSMHeader", blob(block.toByteString(), zlib));
  }

  static byte[] data(Osmformat.PrimitiveBlock block, boolean zlib) {
    return framed("OSMData", blob(block.toByteString(), zlib));
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
