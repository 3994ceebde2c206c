package dev.graphscout.graph.storage;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Standard output or error. A reader that leaves early, as {@code head} does, is no failure: what
 * follows is dropped. Closing only flushes.
 */
public final class StandardStream extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final Set<Integer> PIPE_OR_SOCKET = Set.of(0x1000, 0xC000);

  private final FileOutputStream out;
  private final Path name;
  private boolean unread;

  private StandardStream(FileDescriptor descriptor, String name) {
    out = new FileOutputStream(descriptor);
    this.name = Path.of(name);
  }

  public static StandardStream output() {
    return new StandardStream(FileDescriptor.out, "/dev/stdout");
  }

  /** The stream that already leads to a file. Opening the file anew would lose what it holds. */
  static Optional<StandardStream> leadingTo(Path file) {
    return Stream.of(output(), new StandardStream(FileDescriptor.err, "/dev/stderr"))
        .filter(stream -> stream.leadsTo(file))
        .findFirst();
  }

  private boolean leadsTo(Path file) {
    try {
      return Files.exists(file) && Files.isSameFile(file, name);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!unread) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      unread = isPipe();
      if (!unread) {
        throw e;
      }
    }
  }

  private boolean isPipe() {
    try {
      return Files.getAttribute(name, "unix:mode") instanceof Integer mode
          && PIPE_OR_SOCKET.contains(mode & FILE_TYPE);
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
