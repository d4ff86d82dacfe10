/**
 * Judges and orders finished loads. The classes that judge call none of the search's code. Only
 * {@code Handover}, which copies a search's load, and {@code LoadingOrder} with its {@code Blocks}
 * read the search's types.
 */
@NullMarked
package ccl.core.audit;

import org.jspecify.annotations.NullMarked;
