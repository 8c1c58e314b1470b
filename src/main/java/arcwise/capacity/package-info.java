/** Shares a server's threads, processors and memory, and says "busy" when they run out. */
@NullMarked
package arcwise.capacity;

import org.jspecify.annotations.NullMarked;
