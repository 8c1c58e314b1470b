/** The routes and sockets of rooms. */
@NullMarked
package arcwise.server.room;

import org.jspecify.annotations.NullMarked;
