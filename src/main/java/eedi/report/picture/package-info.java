/** Pictures of a ship and its result, drawn once and shown as SVG on a page or as vectors in a PDF. */
@NullMarked
package eedi.report.picture;

import org.jspecify.annotations.NullMarked;
