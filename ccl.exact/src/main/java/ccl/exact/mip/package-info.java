/** The mixed integer programme of the thesis, as LP and MPS files. */
@NullMarked
package ccl.exact.mip;

import org.jspecify.annotations.NullMarked;
