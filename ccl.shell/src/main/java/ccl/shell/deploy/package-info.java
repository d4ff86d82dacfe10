/** The deploy folder: bundles, profiles and containers that come and go while ccl runs. */
@NullMarked
package ccl.shell.deploy;

import org.jspecify.annotations.NullMarked;
