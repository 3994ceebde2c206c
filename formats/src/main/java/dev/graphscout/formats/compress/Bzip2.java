package dev.graphscout.formats.compress;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.text.Decompressor;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** bzip2, also in the several streams that parallel compressors write. */
@AutoService(Decompressor.class)
public final class Bzip2 implements Decompressor {

  @Override
  public InputStream open(InputStream packed) throws IOException {
    return new BZip2CompressorInputStream(packed, true);
  }
}
