/** Keeps a user's words as text in each kind of file. */
@NullMarked
package arcwise.export.text;

import org.jspecify.annotations.NullMarked;
