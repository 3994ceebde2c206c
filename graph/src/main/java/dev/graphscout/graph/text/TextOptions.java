package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said of a file's bytes.
 *
 * @param encoding null to detect it
 * @param sheet a workbook's sheet by name, or by number from 1; null for the first that holds
 *     anything
 */
public record TextOptions(@Nullable Charset encoding, @Nullable String sheet) {
  public static final TextOptions DETECT = new TextOptions(null, null);

  /** The options that two names stand for. */
  public static TextOptions of(@Nullable String encoding, @Nullable String sheet) {
    try {
      return new TextOptions(encoding == null ? null : Charset.forName(encoding), sheet);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "the encoding "
              + InputException.quote(String.valueOf(encoding))
              + " is unknown; name one such as utf-8, windows-1251, iso-8859-2 or shift_jis");
    }
  }
}
