/** The dossier form, derived from the definition of the dossier's fields. */
@NullMarked
package eedi.web.form;

import org.jspecify.annotations.NullMarked;
