/** Short models to read and copy. The tests hold each one's answer against theory. */
@NullMarked
package gallery;

import org.jspecify.annotations.NullMarked;
