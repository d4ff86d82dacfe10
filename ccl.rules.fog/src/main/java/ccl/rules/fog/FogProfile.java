package ccl.rules.fog;

import ccl.api.rule.Profile;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** A builder's merchant. */
@Component
public final class FogProfile implements Profile {
  @Override
  public String name() {
    return "fog";
  }

  @Override
  public String summary() {
    return "A builder's merchant: heavy goods, on a truck that opens on three sides.";
  }

  @Override
  public Map<String, Map<String, Object>> rules() {
    return Profile.withDefaults(
        "side-unloading", "partial-support", "fragility", "load-bearing", "no-tipping");
  }

  @Override
  public Map<String, Map<String, Object>> preferences() {
    return Profile.withDefaults("steady", "light-on-top", "within-reach", "together", "centred");
  }
}
