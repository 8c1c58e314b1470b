/** Tells a file's format from its content, and turns it into the network language. */
@NullMarked
package arcwise.format.foreign;

import org.jspecify.annotations.NullMarked;
