/** The dossier as immutable records, and the definition of its fields. */
@NullMarked
package eedi.dossier;

import org.jspecify.annotations.NullMarked;
