package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens a file as text, whatever its compression and encoding. */
public final class TextInput {
  private static final int BUFFER = 1 << 16;
  private static final int HEAD = 4096;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)[\"']");

  // A journal is always UTF-8, but a crash may end it inside a character, or in zero bytes.
  private static final String JOURNAL = "{\"format\":\"graphscout-journal\"";

  private final Path file;
  // A pipe can be read only once, so its bytes are kept.
  private final byte @Nullable [] piped;
  private final Consumer<String> notes;
  private final String magic;
  private final TextOptions options;
  private final @Nullable Spreadsheet workbook;
  private byte @Nullable [] sheet;
  private boolean detected;
  private Charset charset = StandardCharsets.UTF_8;
  private int skipped;
  private @Nullable String head;

  /** Looks at the file. Its encoding is settled when its text is first asked for. */
  public TextInput(Path file, Consumer<String> notes) {
    this(file, TextOptions.DETECT, notes);
  }

  /** The same, with an encoding or a sheet that the user has named. */
  public TextInput(Path file, TextOptions options, Consumer<String> notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "this is a folder; name a file");
    }
    try {
      piped = Files.isRegularFile(file) ? null : Files.readAllBytes(file);
      try (InputStream in = unpacked()) {
        magic = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
      }
      workbook = magic.startsWith("PK\3\4") ? workbookOf(archive()) : null;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    if (workbook == null) {
      ForeignFiles.refuse(file, magic);
    }
  }

  private static @Nullable Spreadsheet workbookOf(byte[] archive) {
    return ServiceLoader.load(Spreadsheet.class, Spreadsheet.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(kind -> kind.recognises(archive))
        .findFirst()
        .orElse(null);
  }

  private byte[] archive() throws IOException {
    try (InputStream in = unpacked()) {
      return in.readNBytes((int) Limits.UNPACKED_BYTES);
    }
  }

  /** Whether the text is that of a workbook's sheet. */
  public boolean isWorkbook() {
    return workbook != null;
  }

  /** The first bytes after unpacking, one character for each. */
  public String magic() {
    return magic;
  }

  /** Whether the file begins as no text does in any encoding. */
  public boolean isBinary() {
    return magic.matches("(?s)\\x00{3}[\\x01-\\x7F]\\n.*");
  }

  /** Turns a failed read into a refusal. */
  public static InputException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file; check the path";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission to read it is denied";
    } else if (cause instanceof EOFException) {
      reason = "the file is truncated; copy or write it again";
    } else if (cause instanceof CharacterCodingException) {
      reason =
          "some bytes do not fit the file's encoding; name it with --encoding, or save the file as"
              + " UTF-8";
    } else {
      reason = "it cannot be read (" + cause.getMessage() + ")";
    }
    return InputException.in(file, reason);
  }

  public Path file() {
    return file;
  }

  /** The text from its beginning. Each call starts again. */
  public Reader reader() throws IOException {
    if (!detected) {
      detected = true;
      detect(magic);
    }
    InputStream bytes = bytes();
    bytes.skipNBytes(skipped);
    CharsetDecoder decoder = charset.newDecoder();
    if (magic.startsWith(JOURNAL)) {
      decoder.onMalformedInput(CodingErrorAction.REPLACE);
    }
    return new LineLimit(new InputStreamReader(bytes, decoder), file);
  }

  /** The lines from the beginning. */
  public Lines lines() {
    try {
      return new Lines(file, reader());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Turns the lines into a value. A refusal gets the file, and the line that was read last. */
  public <T> T parse(Function<Lines, T> parser) {
    try (Lines lines = lines()) {
      try {
        return parser.apply(lines);
      } catch (InputException e) {
        throw e.at(file, lines.number());
      }
    }
  }

  /** The first few thousand characters, to tell the format by. */
  public String head() {
    if (head == null) {
      head = readHead();
    }
    return head;
  }

  private String readHead() {
    try (Reader reader = reader()) {
      CharBuffer start = CharBuffer.allocate(4 * HEAD);
      while (start.hasRemaining()) {
        if (reader.read(start) < 0) {
          break;
        }
      }
      return start.flip().toString();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The unpacked bytes from the beginning. Each call starts again. */
  public InputStream bytes() throws IOException {
    if (workbook == null) {
      return unpacked();
    }
    try {
      sheet =
          sheet != null
              ? sheet
              : workbook
                  .read(archive(), options.sheet(), note -> notes.accept(file + ": " + note))
                  .getBytes(StandardCharsets.UTF_8);
    } catch (InputException e) {
      throw e.in(file);
    }
    return new ByteArrayInputStream(sheet);
  }

  private InputStream unpacked() throws IOException {
    return piped == null
        ? Unpacked.open(Files.newInputStream(file), file, Files.size(file))
        : Unpacked.open(new ByteArrayInputStream(piped), file, piped.length);
  }

  private void detect(String head) throws IOException {
    if (workbook != null
        || head.startsWith(JOURNAL)
        || mark(head, "\357\273\277", "UTF-8")
        || mark(head, "\377\376\0\0", "UTF-32LE")
        || mark(head, "\0\0\376\377", "UTF-32BE")
        || mark(head, "\377\376", "UTF-16LE")
        || mark(head, "\376\377", "UTF-16BE")) {
      return;
    }

    if (options.encoding() != null) {
      charset = options.encoding();
    } else if (head.indexOf(0) >= 0) {
      charset = unmarkedUtf16(head);
    } else if (!isUtf8()) {
      Matcher declared = DECLARED.matcher(head);
      if (declared.find() && isLegacy(declared.group(1))) {
        charset = Charset.forName(declared.group(1));
      } else {
        charset = WINDOWS;
        notes.accept(file + ": not UTF-8, so read as Windows-1252; --encoding names another");
      }
    }
  }

  private static boolean isLegacy(String name) {
    return Character.isLetter(name.charAt(0))
        && !name.toUpperCase(Locale.ROOT).startsWith("UTF")
        && Charset.isSupported(name);
  }

  private boolean mark(String head, String mark, String name) {
    if (head.startsWith(mark)) {
      charset = Charset.forName(name);
      skipped = mark.length();
    }
    return skipped > 0;
  }

  private Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i & 1] += head.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < head.length() / 10 || Math.min(zeros[0], zeros[1]) > most / 4) {
      throw InputException.in(file, "this is not a text file");
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** The whole file decides, since its only accent may stand on the last line. */
  private boolean isUtf8() throws IOException {
    char[] sink = new char[magic.length() < HEAD ? HEAD : BUFFER];
    long length = 0;
    try (Reader reader = reader()) {
      for (int read; length < Limits.MODEL_BYTES && (read = reader.read(sink)) >= 0; ) {
        length += read;
      }
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
