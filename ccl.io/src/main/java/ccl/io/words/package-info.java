/** The words of order sheets: English, and what other languages call it. */
@NullMarked
package ccl.io.words;

import org.jspecify.annotations.NullMarked;
