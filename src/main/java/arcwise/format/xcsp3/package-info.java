/** XCSP3 instances of type CSP, read and written. */
@NullMarked
package arcwise.format.xcsp3;

import org.jspecify.annotations.NullMarked;
