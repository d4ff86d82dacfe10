package ccl.runtime.option;

import java.util.function.BiFunction;

/**
 * One option: {@code --name VALUE} on the command line and in the shell, and {@code ?name=VALUE} in
 * a request.
 *
 * @param label how help calls its value
 * @param effect what one value does
 * @param <T> what it changes
 */
public record Option<T>(
    String name, String label, Form form, String description, BiFunction<T, String, T> effect) {
  /** The values that an option takes. */
  public enum Form {
    /** One text. Of several, the last counts. */
    TEXT,
    /** One whole number. */
    NUMBER,
    /** Any number of texts. */
    REPEATABLE,
    /** None on the command line, and true or false in a request. */
    FLAG
  }

  /** Returns an option whose values are read where they are needed. */
  public static <T> Option<T> plain(String name, String label, Form form, String description) {
    return new Option<>(name, label, form, description, (same, value) -> same);
  }

  /** Returns its description for help. */
  public String help() {
    return description + (form == Form.REPEATABLE ? " Repeatable." : "");
  }
}
