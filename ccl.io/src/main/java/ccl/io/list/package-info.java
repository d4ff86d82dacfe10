/** Loading lists, order sheets and pictures. */
@NullMarked
package ccl.io.list;

import org.jspecify.annotations.NullMarked;
