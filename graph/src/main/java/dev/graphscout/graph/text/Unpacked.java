package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;

/** A file's bytes without their compression. A small file cannot unpack without end. */
final class Unpacked extends FilterInputStream {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final long limit;
  private long count;

  private Unpacked(InputStream in, Path file, long packedSize) {
    super(in);
    this.file = file;
    limit = Math.max(Limits.UNPACKED_BYTES, Limits.UNPACKED_FACTOR * packedSize);
  }

  static InputStream open(InputStream raw, Path file, long size) throws IOException {
    // A file is opened several times, and a folder of samples holds many small ones.
    BufferedInputStream in = new BufferedInputStream(raw, (int) Math.min(BUFFER, size + 512));
    try {
      in.mark(10);
      String magic = new String(in.readNBytes(10), StandardCharsets.ISO_8859_1);
      in.reset();
      if (!magic.startsWith("\037\213") && !magic.matches("BZh[1-9]1AY&SY")) {
        return in;
      }
      InputStream unpacked =
          magic.startsWith("BZh") ? decompressor(file).open(in) : new GZIPInputStream(in, BUFFER);
      return new BufferedInputStream(new Unpacked(unpacked, file, size), BUFFER);
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  private static Decompressor decompressor(Path file) {
    return ServiceLoader.load(Decompressor.class, Decompressor.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "this is a bzip2 file; unpack it, or put graphscout-formats on the class"
                        + " path"));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int read = in.read(bytes, offset, length);
    count += Math.max(0, read);
    if (count > limit) {
      throw InputException.in(
          file,
          "it unpacks to more than "
              + (Limits.UNPACKED_BYTES >> 20)
              + " MiB and "
              + Limits.UNPACKED_FACTOR
              + " times its size, the limit; if that is right, unpack it yourself");
    }
    return read;
  }
}
