package dev.graphscout.formats.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Bzip2Test {
  @TempDir Path folder;

  private static byte[] streams(String... texts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String text : texts) {
      try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    return packed.toByteArray();
  }

  @Test
  void everyStreamOfAFileIsRead() throws IOException {
    Path file = Kit.write(folder, "roads", streams("from,to,cost\na,b,1\nb,", "c,2\n"));
    assertThat(Kit.describe(GraphFiles.read(file))).isEqualTo("a b c | a-b:1 b-c:2");
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    byte[] whole = streams("from,to,cost\na,b,1\nb,c,2\n");
    for (int length = 10; length < whole.length; length++) {
      Path cut = Kit.write(folder, "cut" + length, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> GraphFiles.read(cut)).isInstanceOf(InputException.class);
    }
  }
}
