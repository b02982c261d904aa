/** The made-up users and ships of {@code eedi serve --demo}. They enter through the same services as real ones. */
@NullMarked
package eedi.web.demo;

import org.jspecify.annotations.NullMarked;
