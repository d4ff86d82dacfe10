package ccl.core.rules;

import ccl.api.rule.Profile;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The default profile. */
@Component
public final class RealisticProfile implements Profile {
  @Override
  public String name() {
    return "realistic";
  }

  @Override
  public String summary() {
    return "A truck with a rear door. The default.";
  }

  @Override
  public Map<String, Map<String, Object>> rules() {
    return Profile.withDefaults("rear-unloading", "full-support", "fragility");
  }

  @Override
  public Map<String, Map<String, Object>> preferences() {
    return Profile.withDefaults("steady", "light-on-top", "within-reach", "together", "centred");
  }
}
