package dev.graphscout.graph.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.ServiceLoader;

/** Unpacks bzip2. It needs a library, and so comes from {@link ServiceLoader}. */
public interface Decompressor {

  InputStream open(InputStream packed) throws IOException;
}
