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
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all. A name that ends in {@code .gz} is compressed. */
public final class OutputFile {
  private static final AtomicLong DRAFTS = new AtomicLong();

  private static final Pattern DESCRIPTOR = Pattern.compile("/(dev|proc/[^/]+)/fd/\\d+");

  // One letter before the colon is a drive on Windows.
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");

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

  /** Refuses a URL, which as a path would begin with a folder that is named after its scheme. */
  public static Path requireLocal(Path path) {
    if (!path.isAbsolute()
        && path.getNameCount() > 1
        && SCHEME.matcher(path.getName(0).toString()).matches()) {
      throw new InputException(
          "an output that begins with "
              + InputException.quote(path.getName(0).toString())
              + " is a URL, but GraphScout writes only to this machine's file system; give a path,"
              + " and copy the result afterwards");
    }
    return path;
  }

  /** Refuses a path that cannot be written, so that no work is done in vain. */
  public static void check(Path file) {
    requireLocal(file);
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
      if (isStream(file)) {
        Optional<StandardStream> open = StandardStream.leadingTo(file);
        emit(
            file,
            open.isPresent() ? open.get() : Files.newOutputStream(file, StandardOpenOption.APPEND),
            content);
        return;
      }
      Path target = resolved(file);
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Path draft =
          target.resolveSibling(
              ".draft-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet());
      try {
        try (OutputStream raw = Files.newOutputStream(draft)) {
          copyAccess(target, draft);
          emit(file, raw, content);
        }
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

  /** Whether a path is a device, a pipe or an open descriptor, which must not be replaced. */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || StandardStream.leadingTo(file).isPresent()
            || DESCRIPTOR.matcher(file.toAbsolutePath().normalize().toString()).matches());
  }

  /** Where a path leads once its links are followed, as far as it exists. */
  private static Path resolved(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    Path parent = path.getParent();
    if (Files.exists(path) || parent == null) {
      return path.toRealPath();
    }
    // A folder that is not there yet may be left again by "..".
    Path below = resolved(parent).resolve(path.getFileName()).normalize();
    return Files.exists(below) ? below.toRealPath() : below;
  }

  /** Gives a draft the owner and the mode of the file that it will replace. */
  private static void copyAccess(Path target, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    for (Change change :
        List.<Change>of(
            () -> view.setPermissions(old.permissions()),
            () -> view.setGroup(old.group()),
            () -> view.setOwner(old.owner()))) {
      try {
        change.apply();
      } catch (FileSystemException e) {
        // Only some users and file systems may do this, and the file is still worth writing.
      }
    }
  }

  private interface Change {
    void apply() throws IOException;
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
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (raw;
        OutputStream bytes = packed ? new GZIPOutputStream(raw) : raw;
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
  }

  /** What all names of one file share, whether or not it exists yet. */
  public static Object identity(Path file) {
    try {
      Path real = resolved(file);
      Object key =
          Files.exists(real)
              ? Files.readAttributes(real, BasicFileAttributes.class).fileKey()
              : null;
      return key == null ? real : key;
    } catch (IOException e) {
      return file.toAbsolutePath();
    }
  }
}
