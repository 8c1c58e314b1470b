/** Live rooms: one lecturer leads, and a hall follows and answers. Nothing here knows a socket. */
@NullMarked
package arcwise.room;

import org.jspecify.annotations.NullMarked;
