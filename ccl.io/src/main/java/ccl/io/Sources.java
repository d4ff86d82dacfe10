package ccl.io;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Looks at a source's name and text, however it was saved. */
public final class Sources {
  private static final int HEAD_BYTES = 4096;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Sources() {}

  /** Returns whether the source's name has one of these endings. */
  public static boolean endsWith(Source source, String... endings) {
    String name = source.name().toLowerCase(Locale.ROOT);
    return Arrays.stream(endings).anyMatch(ending -> name.endsWith("." + ending));
  }

  /** Returns whether the source is meant to be JSON, by its name or its start. */
  public static boolean isJson(Source source) {
    return endsWith(source, "json", "jsonl") || head(source).matches("(?s)(\\[\\s*+)?\\{.*");
  }

  /** Returns the start of the text, without leading space. Only its ASCII can be relied on. */
  public static String head(Source source) {
    byte[] head = start(source, HEAD_BYTES);
    int mark = markLength(head);
    return new String(head, mark, head.length - mark, unicode(head)).stripLeading();
  }

  /** Returns whether the bytes are of some code page, which the user has not named. */
  public static boolean isCodePageGuessed(Source source) {
    return source.option("encoding").isEmpty() && charset(source).equals(WINDOWS);
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding.matches("(?i)mac(roman|intosh)?") ? "x-MacRoman" : encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding "
              + encoding
              + " is not known. Give one such as utf-8, windows-1250, cp850, macroman or gbk.");
    }
  }

  /**
   * Returns the encoding: the one that a byte order mark or else the user names, UTF-16 or UTF-8
   * where the bytes allow it, and else Windows-1252.
   */
  public static Charset charset(Source source) {
    if (source.option("encoding").isPresent() && markLength(start(source, 4)) == 0) {
      return named(source.option("encoding").orElseThrow());
    }
    Charset unicode = unicode(start(source, 4));
    if (!unicode.equals(StandardCharsets.UTF_8)) {
      return unicode;
    }
    // One stray byte does not make a text with many proper accents another encoding.
    try (Reader text = new InputStreamReader(source.open(), unicode)) {
      char[] buffer = new char[HEAD_BYTES];
      long balance = 0;
      for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
        for (int i = 0; i < read; i++) {
          balance += buffer[i] == '\uFFFD' ? -1 : buffer[i] > 0x7F ? 1 : 0;
        }
      }
      return balance < 0 ? WINDOWS : unicode;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens the text, past any byte order mark. */
  public static Reader reader(Source source) {
    try {
      InputStream in = source.open();
      in.skipNBytes(markLength(start(source, 4)));
      return new InputStreamReader(in, charset(source));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns which of a source's problems is wanted, from 1. With several, the user must say. */
  public static int pick(Source source, int count) {
    if (source.problem().isEmpty() && count > 1) {
      throw new BadInputException("It holds " + count + " problems. Pick one with --problem N.");
    }
    int wanted = source.problem().orElse(1);
    if (wanted < 1 || wanted > count) {
      throw new BadInputException(
          "It has no problem " + wanted + ". Give --problem a number from 1 to " + count + ".");
    }
    return wanted;
  }

  /** Returns text in quotes for a message, cut short if it is long. */
  public static String quote(String text) {
    return "\"" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "\"";
  }

  /** Returns the first bytes, or all if there are fewer. */
  public static byte[] start(Source source, int bytes) {
    try {
      return source.open().readNBytes(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Charset unicode(byte[] head) {
    if (head.length < 2) {
      return StandardCharsets.UTF_8;
    }
    if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    boolean big =
        (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[1] != 0);
    return big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static int markLength(byte[] head) {
    byte[] mark = "\uFEFF".getBytes(unicode(head));
    return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)
        ? mark.length
        : 0;
  }
}
