package ccl.api;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The checks that the model's classes share. */
final class Checks {
  private Checks() {}

  static double positive(String what, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new BadInputException(
          what + " is " + Numbers.format(value) + ". Give a number above 0.");
    }
    return value;
  }

  static double notNegative(String what, double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new BadInputException(
          what + " is " + Numbers.format(value) + ". Give 0 or a larger number.");
    }
    return value + 0.0; // Turns -0.0 into 0.0.
  }

  static <E> E oneOf(E[] choices, Function<E, String> word, String given, String what) {
    for (E choice : choices) {
      if (word.apply(choice).equals(given)) {
        return choice;
      }
    }
    String words = Arrays.stream(choices).map(word).collect(Collectors.joining(", "));
    throw new BadInputException(
        "\"" + given + "\" is not a " + what + ". Use one of: " + words + ".");
  }

  /** Refuses an amount whose sums could be infinite. */
  static double summable(String what, double value) {
    if (notNegative(what, value) > 1e100) {
      throw new BadInputException(
          what + " is past the limit of 1e100. Check the number and its unit.");
    }
    return value + 0.0;
  }
}
