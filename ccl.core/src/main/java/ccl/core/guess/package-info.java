/** Guesses the hints of a rule that gives none, by asking it about tiny loads. */
@NullMarked
package ccl.core.guess;

import org.jspecify.annotations.NullMarked;
