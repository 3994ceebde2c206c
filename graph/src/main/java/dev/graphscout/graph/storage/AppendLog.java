package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;

/** A file of lines that only grows. A line that a crash or a full disk cut short does not count. */
public final class AppendLog implements AutoCloseable {
  // Closing any channel on a file releases this process's lock on it, so no second one is opened.
  private static final Map<Object, AppendLog> OPEN = new ConcurrentHashMap<>();

  private final Path file;
  private final Object identity;
  private final FileChannel channel;
  private long size;

  /** Opens or creates the log, and locks it against other users. */
  public AppendLog(Path file) {
    this.file = file;
    OutputFile.check(file);
    synchronized (OPEN) {
      if (OPEN.containsKey(OutputFile.identity(file))) {
        throw inUse();
      }
      try {
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        channel =
            FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
          channel.close();
          throw inUse();
        }
      } catch (OverlappingFileLockException e) {
        throw inUse();
      } catch (IOException e) {
        throw failure(e);
      }
      identity = OutputFile.identity(file);
      OPEN.put(identity, this);
    }
  }

  private InputException inUse() {
    return InputException.in(
        file, "another run is using this file; wait for it, or choose another place");
  }

  /**
   * Hands over each whole line with its number from 1. Appending then goes on after the last one.
   *
   * @return what stands after the last whole line
   */
  public String replay(ObjIntConsumer<String> reader) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
      for (int number = 1, b; (b = in.read()) >= 0; ) {
        if (b == '\n') {
          size += line.size() + 1;
          reader.accept(line.toString(StandardCharsets.UTF_8), number++);
          line.reset();
        } else if (line.size() < 8 * Limits.LINE_LENGTH) {
          line.write(b);
        } else {
          throw InputException.at(file, number, Lines.TOO_LONG);
        }
      }
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  /** Once this returns, the line outlives the process. */
  public synchronized void append(String line) {
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
    try {
      // What a cut line left has no line end, so whatever of it is not overwritten stays a cut
      // line.
      while (bytes.hasRemaining()) {
        channel.write(bytes, size + bytes.position());
      }
      size += bytes.limit();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Empties the log. */
  public synchronized void clear() {
    try {
      channel.truncate(0);
      size = 0;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "cannot write "
            + file
            + ": "
            + cause.getMessage()
            + "; what it holds is kept, and the same command resumes",
        cause);
  }

  @Override
  public void close() {
    try (channel) {
      if (channel.isOpen()) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw failure(e);
    } finally {
      OPEN.remove(identity, this);
    }
  }
}
