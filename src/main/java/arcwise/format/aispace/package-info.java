/** The CSPIF files of the AIspace applet, read and written. */
@NullMarked
package arcwise.format.aispace;

import org.jspecify.annotations.NullMarked;
