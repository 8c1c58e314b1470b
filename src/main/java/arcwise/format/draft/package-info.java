/** What the readers of other tools' files share: the file, and the text that it becomes. */
@NullMarked
package arcwise.format.draft;

import org.jspecify.annotations.NullMarked;
