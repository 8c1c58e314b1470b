/** One step of a run, drawn as the workbench draws it. */
@NullMarked
package arcwise.export.picture;

import org.jspecify.annotations.NullMarked;
