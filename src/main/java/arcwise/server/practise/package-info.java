/** The routes under {@code /practise}. */
@NullMarked
package arcwise.server.practise;

import org.jspecify.annotations.NullMarked;
