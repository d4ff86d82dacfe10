/** Proofs that a cargo cannot fit. */
@NullMarked
package ccl.core.proof;

import org.jspecify.annotations.NullMarked;
