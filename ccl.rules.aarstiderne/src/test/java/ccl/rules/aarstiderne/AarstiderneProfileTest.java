package ccl.rules.aarstiderne;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.rule.Profile;
import org.junit.jupiter.api.Test;

class AarstiderneProfileTest {
  @Test
  void theProfileHasTheRulesOfHomeDeliveryAndTheUsualPreferences() {
    Profile profile = new AarstiderneProfile();

    assertThat(profile.name()).isEqualTo("aarstiderne");
    assertThat(profile.summary()).contains("Home delivery");
    assertThat(profile.rules())
        .containsOnlyKeys("rear-unloading", "full-support", "fragility", "crate-stacking", "reach");
    assertThat(profile.preferences())
        .containsOnlyKeys("steady", "light-on-top", "within-reach", "together", "centred");
  }
}
