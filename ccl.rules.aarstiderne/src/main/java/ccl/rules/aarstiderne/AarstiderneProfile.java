package ccl.rules.aarstiderne;

import ccl.api.rule.Profile;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Home delivery. */
@Component
public final class AarstiderneProfile implements Profile {
  @Override
  public String name() {
    return "aarstiderne";
  }

  @Override
  public String summary() {
    return "Home delivery: many stops, with a few open crates each.";
  }

  @Override
  public Map<String, Map<String, Object>> rules() {
    return Profile.withDefaults(
        "rear-unloading", "full-support", "fragility", "crate-stacking", "reach");
  }

  @Override
  public Map<String, Map<String, Object>> preferences() {
    return Profile.withDefaults("steady", "light-on-top", "within-reach", "together", "centred");
  }
}
