/** Judges and orders finished loads. It shares no geometry with the search. */
@NullMarked
package ccl.core.audit;

import org.jspecify.annotations.NullMarked;
