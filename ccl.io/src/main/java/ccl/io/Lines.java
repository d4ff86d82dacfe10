package ccl.io;

import ccl.api.BadInputException;
import ccl.api.io.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads a text of words in lines, as benchmark files are, and places each fault on its line. */
public final class Lines {
  /** No line of such a file is this long, so one that is cannot fill the heap. */
  private static final int LONGEST = 100_000;

  private static final Pattern SPACE = Pattern.compile("[\\s\\h\\x1a]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d{1,3})?");

  private final BufferedReader reader;
  private int number;
  private boolean afterReturn;

  /** The words of one line that is not blank. */
  public record Line(int number, List<String> words) {
    /** Returns the number of words. */
    public int size() {
      return words.size();
    }

    /** Returns a word, counted from 0. */
    public String word(int index) {
      if (index >= size()) {
        throw wrong("The line ends after " + size() + " values. Add the rest.");
      }
      return words.get(index);
    }

    /** Returns a word as a number. */
    public double value(int index) {
      double value =
          NUMBER.matcher(word(index)).matches() ? Double.parseDouble(word(index)) : Double.NaN;
      return require(index, value, Double.isFinite(value), "a number");
    }

    /** Returns a word as a number above 0. */
    public double positive(int index) {
      return require(index, value(index), value(index) > 0, "a number above 0");
    }

    /** Returns a word as a whole number above 0, held at the largest {@code int}. */
    public int count(int index) {
      return (int)
          require(
              index,
              value(index),
              value(index) > 0 && value(index) % 1 == 0,
              "a whole number above 0");
    }

    /** Returns a word that is 0 or 1. */
    public boolean flag(int index) {
      return require(index, value(index), value(index) == 0 || value(index) == 1, "0 or 1") == 1;
    }

    private double require(int index, double value, boolean right, String wanted) {
      if (!right) {
        throw wrong(
            "Value "
                + (index + 1)
                + " is "
                + Sources.quote(word(index))
                + ". Give "
                + wanted
                + ".");
      }
      return value;
    }

    /** Returns a complaint about this line. */
    public BadInputException wrong(String message) {
      return new BadInputException("line " + number + ": " + message);
    }
  }

  private Lines(BufferedReader reader) {
    this.reader = reader;
  }

  /** Reads a source, and puts its name before any complaint. */
  public static <T> T read(Source source, Function<Lines, T> reading) {
    try {
      return reading.apply(new Lines(new BufferedReader(Sources.reader(source))));
    } catch (BadInputException e) {
      throw e.at(source.name());
    }
  }

  /** Returns the next line, which must hold {@code what} in so many words. */
  public Line next(String what, int fewest, int most) {
    Line line =
        next()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The file ends after line "
                            + number
                            + ", where "
                            + what
                            + " should follow. Add the rest."));
    if (line.size() < fewest || line.size() > most) {
      throw line.wrong("There are " + line.size() + " values. Write " + what + ".");
    }
    return line;
  }

  /** Returns the next line that is not blank, if there is one. */
  public Optional<Line> next() {
    StringBuilder text = new StringBuilder();
    for (int c = read(); ; c = read()) {
      if (c >= 0 && c != '\n' && c != '\r') {
        if (text.length() == LONGEST) {
          throw new BadInputException(
              "line " + (number + 1) + " is past the limit of 100,000 characters. Break it up.");
        }
        text.append((char) c);
        continue;
      }
      number += c >= 0 || !text.isEmpty() ? 1 : 0;
      List<String> words =
          text.isEmpty()
              ? List.of()
              : SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
      if (!words.isEmpty() || c < 0) {
        return words.isEmpty() ? Optional.empty() : Optional.of(new Line(number, words));
      }
      text.setLength(0);
    }
  }

  /** Returns the next character, where CR LF is one. */
  private int read() {
    try {
      int c = reader.read();
      c = afterReturn && c == '\n' ? reader.read() : c;
      afterReturn = c == '\r';
      return c;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
