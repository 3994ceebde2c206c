package dev.graphscout.formats.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.TextInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Goes once through a PBF file. The library's own stream would take a truncated file for a whole
 * one.
 */
final class PbfScanner {
  // The format's own limits.
  private static final int LARGEST_HEADER = 64 << 10;
  private static final int LARGEST_BLOCK = 32 << 20;
  private static final Set<String> FEATURES =
      Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

  private PbfScanner() {}

  static void scan(TextInput input, OsmHandler handler) {
    try (InputStream in = input.bytes()) {
      for (int first; (first = in.read()) >= 0; ) {
        int length = ByteBuffer.allocate(4).put((byte) first).put(take(in, 3, 3)).getInt(0);
        Fileformat.BlobHeader header =
            Fileformat.BlobHeader.parseFrom(take(in, length, LARGEST_HEADER));
        Fileformat.Blob blob =
            Fileformat.Blob.parseFrom(take(in, header.getDatasize(), LARGEST_BLOCK));
        if (header.getType().equals("OSMData")) {
          block(Osmformat.PrimitiveBlock.parseFrom(unpack(blob)), handler);
        } else if (header.getType().equals("OSMHeader")) {
          for (String feature :
              Osmformat.HeaderBlock.parseFrom(unpack(blob)).getRequiredFeaturesList()) {
            InputException.require(!feature.equals("HistoricalInformation"), OsmHandler.HISTORY);
            InputException.require(
                FEATURES.contains(feature),
                "this PBF needs "
                    + InputException.quote(feature)
                    + ", which is not supported; give a plain extract");
          }
        }
      }
    } catch (InputException e) {
      throw e.in(input.file());
    } catch (InvalidProtocolBufferException | ZipException | IndexOutOfBoundsException e) {
      throw InputException.in(input.file(), "the PBF is damaged; download it again");
    } catch (IOException e) {
      throw TextInput.unreadable(input.file(), e);
    }
  }

  private static byte[] take(InputStream in, int length, int limit) throws IOException {
    InputException.require(
        length >= 0 && length <= limit,
        "a block of the PBF claims more than " + limit + " bytes, the limit; the file is damaged");
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }

  private static byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    InputException.require(
        blob.hasZlibData(),
        "this PBF is not compressed with zlib; convert it with: osmium cat FILE -o plain.osm.pbf");
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] bytes = take(in, blob.getRawSize(), LARGEST_BLOCK);
      // Reading to the end also checks the checksum.
      InputException.require(
          in.read() < 0,
          "a block of the PBF unpacks past its stated size, the limit; the file is damaged");
      return bytes;
    }
  }

  private static void block(Osmformat.PrimitiveBlock block, OsmHandler handler) {
    List<String> strings =
        block.getStringtable().getSList().stream().map(ByteString::toStringUtf8).toList();
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      for (Osmformat.Node node : group.getNodesList()) {
        node(block, node.getId(), node.getLon(), node.getLat(), handler);
        barrier(node.getId(), tags(node.getKeysList(), node.getValsList(), strings), handler);
      }
      denseNodes(block, group.getDense(), strings, handler);
      for (Osmformat.Way way : group.getWaysList()) {
        // These, like dense nodes, are stored as differences.
        long[] nodes = new long[way.getRefsCount()];
        long longitude = 0;
        long latitude = 0;
        for (int i = 0; i < nodes.length; i++) {
          nodes[i] = (i == 0 ? 0 : nodes[i - 1]) + way.getRefs(i);
          if (way.getLatCount() > 0) {
            longitude += way.getLon(i);
            latitude += way.getLat(i);
            node(block, nodes[i], longitude, latitude, handler);
          }
        }
        handler.way(way.getId(), tags(way.getKeysList(), way.getValsList(), strings), nodes);
      }
    }
  }

  private static void denseNodes(
      Osmformat.PrimitiveBlock block,
      Osmformat.DenseNodes dense,
      List<String> strings,
      OsmHandler handler) {
    long id = 0;
    long longitude = 0;
    long latitude = 0;
    // The nodes' keys and values stand in one list, where a 0 ends those of each.
    for (int i = 0, at = 0; i < dense.getIdCount(); i++, at++) {
      id += dense.getId(i);
      longitude += dense.getLon(i);
      latitude += dense.getLat(i);
      node(block, id, longitude, latitude, handler);
      if (at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0) {
        Map<String, String> tags = new HashMap<>();
        for (; dense.getKeysVals(at) != 0; at += 2) {
          tags.put(strings.get(dense.getKeysVals(at)), strings.get(dense.getKeysVals(at + 1)));
        }
        barrier(id, tags, handler);
      }
    }
  }

  private static Map<String, String> tags(
      List<Integer> keys, List<Integer> values, List<String> strings) {
    Map<String, String> tags = new HashMap<>();
    IntStream.range(0, keys.size())
        .forEach(i -> tags.put(strings.get(keys.get(i)), strings.get(values.get(i))));
    return tags;
  }

  private static void barrier(long id, Map<String, String> tags, OsmHandler handler) {
    if (tags.containsKey("barrier")) {
      handler.barrier(id, tags);
    }
  }

  private static void node(
      Osmformat.PrimitiveBlock block, long id, long longitude, long latitude, OsmHandler handler) {
    handler.node(
        id,
        (block.getLonOffset() + block.getGranularity() * longitude) / 1e9,
        (block.getLatOffset() + block.getGranularity() * latitude) / 1e9);
  }
}
