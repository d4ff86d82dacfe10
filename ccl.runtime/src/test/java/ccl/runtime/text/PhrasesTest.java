package ccl.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"da", "de"})
  void aShippedLanguageHasEachEnglishPhraseWithItsSlots(String code) {
    assertThat(Phrases.parse(code, Phrases.shipped(code).file()).keys())
        .isEqualTo(Phrases.shipped("en").keys());
  }

  @Test
  void numbersAndTimesAreTheLanguages() {
    assertThat(Phrases.shipped("da").number(1364.092, 1)).isEqualTo("1.364,1");
    assertThat(Phrases.shipped("en").weight(1364.092)).isEqualTo("1,364");
    assertThat(Phrases.shipped("da").time(510)).isEqualTo("08.30");
  }

  @Test
  void aFurtherLanguageFallsBackOnEnglishAndIsRefusedForAWrongKeyOrSlot() {
    Phrases swedish = Phrases.parse("sv", "page = sida {page} av {pages}");

    assertThat(swedish.say("page", "page", 2, "pages", 5)).isEqualTo("sida 2 av 5");
    assertThat(swedish.say("total")).isEqualTo("Total");
    assertThatThrownBy(() -> Phrases.parse("sv", "totl = Summa")).hasMessageContaining("total");
    assertThatThrownBy(() -> Phrases.parse("sv", "page = sida {sida}"))
        .hasMessageContaining("{pages}");
  }
}
