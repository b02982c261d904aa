/** The {@code eedi} command. */
@NullMarked
package eedi.cli;

import org.jspecify.annotations.NullMarked;
