/** The routes that give a run as a file. */
@NullMarked
package arcwise.server.exports;

import org.jspecify.annotations.NullMarked;
