package ccl.api.preference;

import ccl.api.rule.Box;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Takes the advice that a preference has for the crew. */
@ProviderType
public interface Notices {
  /**
   * Adds a {@link ccl.api.Notice}.
   *
   * @param kind a word for programs, such as the preference's name
   * @param afterStop the stop after which it holds; 0 if it holds from departure
   * @param boxes the boxes that it is about; none if it is about the whole load
   * @param text whole sentences that tell the crew what to do
   */
  void add(String kind, int afterStop, List<Box> boxes, String text);

  /**
   * Adds a notice with the numbers and texts that it names, for programs and for other languages.
   * Its code is its kind.
   */
  default void add(
      String kind, int afterStop, List<Box> boxes, Map<String, ?> values, String text) {
    add(kind, afterStop, boxes, text);
  }

  /** Names one box or more as the loading sheet does: "the 3 x window of step 21". */
  String name(List<Box> boxes);
}
