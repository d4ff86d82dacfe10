package ccl.api.rule;

import java.util.List;
import java.util.Map;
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

  /**
   * Reports a fault with its data, for programs and for other languages.
   *
   * @param code a word for this kind of fault, such as {@code rests-on-fragile}
   * @param boxes the box at fault and then the others concerned; none for the whole load
   * @param values the numbers and texts that the sentence names
   * @param fault as for {@link #add(Box, String)}, or with no boxes as for {@link #add(String)}
   */
  default void add(String code, List<Box> boxes, Map<String, ?> values, String fault) {
    if (boxes.isEmpty()) {
      add(fault);
    } else {
      add(boxes.get(0), fault);
    }
  }
}
