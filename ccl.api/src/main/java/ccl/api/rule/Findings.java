package ccl.api.rule;

import org.osgi.annotation.versioning.ProviderType;

/** Takes the violations that an audit finds. */
@ProviderType
public interface Findings {
  /**
   * Reports a box.
   *
   * @param fault what follows the box's name in a sentence: {@code "rests on fragile " + other}
   */
  void add(Box box, String fault);

  /** Reports a fault of the whole load, as a sentence without its full stop. */
  void add(String fault);
}
