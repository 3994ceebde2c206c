package dev.graphscout.graph.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ServiceLoader;

/**
 * Unpacks one kind of compressed file. Those that need a library come from {@link ServiceLoader}.
 */
public interface Decompressor {
  /** Whether a file that begins with these bytes, read as Latin-1, is of this kind. */
  boolean recognises(String magic);

  InputStream open(InputStream packed) throws IOException;
}
