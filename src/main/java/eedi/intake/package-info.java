/** Reads dossiers and tables as people keep them: JSON, workbooks and CSV. */
@NullMarked
package eedi.intake;

import org.jspecify.annotations.NullMarked;
