/** Fits reference lines to a fleet, by the method of GHG-WG 2/2/7. */
@NullMarked
package eedi.baseline;

import org.jspecify.annotations.NullMarked;
