package ccl.core.rules;

import ccl.api.rule.Profile;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The profile without rules. */
@Component
public final class BasicProfile implements Profile {
  @Override
  public String name() {
    return "basic";
  }

  @Override
  public String summary() {
    return "The textbook problem, in which boxes may float.";
  }

  @Override
  public Map<String, Map<String, Object>> rules() {
    return Map.of();
  }
}
