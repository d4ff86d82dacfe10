/** Measurements and long trials, each a command of bench.jar. */
@NullMarked
package ccl.bench;

import org.jspecify.annotations.NullMarked;
