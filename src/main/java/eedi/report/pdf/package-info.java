/** Lays a page of XHTML and its drawings out as a PDF, with fonts that ship in the product. */
@NullMarked
package eedi.report.pdf;

import org.jspecify.annotations.NullMarked;
