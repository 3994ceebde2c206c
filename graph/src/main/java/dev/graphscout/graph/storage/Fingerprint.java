package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** A SHA-256 hash of data, whatever form its file had. */
public final class Fingerprint {
  private static final long HASHED_COSTS = 20_000_000;

  private final MessageDigest digest;

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The hash of a graph's labels and edges; of a huge complete graph, of its first rows. */
  public static String of(Graph graph) {
    Fingerprint print = new Fingerprint();
    graph.labels().asList().forEach(print::add);
    if (graph.isDirected()) {
      print.add("directed");
    }
    long hashed = 0;
    for (int v = 0;
        v < graph.vertexCount() && (hashed < HASHED_COSTS || !graph.isComplete());
        v++) {
      double[] row = new double[2 * graph.degree(v)];
      for (int i = 0; i < graph.degree(v); i++) {
        row[2 * i] = graph.neighbor(v, i);
        row[2 * i + 1] = graph.cost(v, i);
      }
      print.add(row);
      hashed += graph.degree(v);
    }
    return print.hex();
  }

  public Fingerprint add(String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public Fingerprint add(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    digest.update(bytes);
    return this;
  }

  /** Adds a file's bytes, or the names and bytes of a folder's files. */
  public Fingerprint add(Path file) {
    try {
      if (Files.isDirectory(file)) {
        try (Stream<Path> listed = Files.list(file)) {
          listed
              .filter(Files::isRegularFile)
              .sorted()
              .forEach(part -> add(String.valueOf(part.getFileName())).add(part));
        }
        return this;
      }
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      return this;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
