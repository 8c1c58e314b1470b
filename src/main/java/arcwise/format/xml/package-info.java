/** Just enough XML for other tools' files. Nothing here opens a file or resolves an entity. */
@NullMarked
package arcwise.format.xml;

import org.jspecify.annotations.NullMarked;
