/** The solver: binds the rules, tries proofs, searches, orders and audits. */
@NullMarked
package ccl.core;

import org.jspecify.annotations.NullMarked;
