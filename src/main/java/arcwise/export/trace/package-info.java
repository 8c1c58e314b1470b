/** A run as a table, and as JSON Lines. */
@NullMarked
package arcwise.export.trace;

import org.jspecify.annotations.NullMarked;
