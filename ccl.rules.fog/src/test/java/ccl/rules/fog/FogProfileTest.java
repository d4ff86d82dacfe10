package ccl.rules.fog;

import static org.assertj.core.api.Assertions.assertThat;

import ccl.api.rule.Profile;
import org.junit.jupiter.api.Test;

class FogProfileTest {
  @Test
  void theProfileHasTheMerchantsRulesAndTheUsualPreferences() {
    Profile profile = new FogProfile();

    assertThat(profile.name()).isEqualTo("fog");
    assertThat(profile.summary()).contains("builder's merchant");
    assertThat(profile.rules())
        .containsOnlyKeys(
            "side-unloading", "partial-support", "fragility", "load-bearing", "no-tipping");
    assertThat(profile.preferences())
        .containsOnlyKeys("steady", "light-on-top", "within-reach", "together", "centred");
  }
}
