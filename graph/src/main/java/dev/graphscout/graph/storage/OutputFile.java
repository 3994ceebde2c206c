package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all. A name that ends in {@code .gz} is compressed. */
public final class OutputFile {
  private static final AtomicLong DRAFTS = new AtomicLong();

  private OutputFile() {}

  /** What goes into a file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The name's last extension before any {@code .gz}, in lower case, or the empty string. */
  public static String extension(Path file) {
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceAll("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Refuses a path that cannot be written, so that no work is done in vain. */
  public static void check(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "this is a folder; name a file to write");
    }
    Path existing = file.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null
        && (!Files.isWritable(existing) || (!Files.isDirectory(existing) && !Files.exists(file)))) {
      throw InputException.in(
          file, "it cannot be written, because of " + existing + "; choose another path");
    }
  }

  /** Writes a draft beside the file, and moves it into place once it is on the disk. */
  public static void write(Path file, Content content) {
    check(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced.
        emit(file, Files.newOutputStream(file), content);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Path draft =
          target.resolveSibling(
              ".draft-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet());
      try {
        emit(file, Files.newOutputStream(draft), content);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Removes a file, if it is there. */
  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + file + ": " + e.getMessage(), e);
    }
  }

  private static void emit(Path file, OutputStream raw, Content content) throws IOException {
    try (raw;
        OutputStream bytes = file.toString().endsWith(".gz") ? new GZIPOutputStream(raw) : raw;
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
  }
}
