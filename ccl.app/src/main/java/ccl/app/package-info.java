/** Starts Felix with ccl's bundles, for the command line or inside another program. */
@NullMarked
package ccl.app;

import org.jspecify.annotations.NullMarked;
