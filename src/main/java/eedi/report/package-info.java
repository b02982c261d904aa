/** A result as people read it: notation, the calculation sheet, and the statement of verification. */
@NullMarked
package eedi.report;

import org.jspecify.annotations.NullMarked;
