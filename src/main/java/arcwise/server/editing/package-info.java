/** The routes that turn a file, a pattern or an edit into text. */
@NullMarked
package arcwise.server.editing;

import org.jspecify.annotations.NullMarked;
