/** What a rule set would do to every stored dossier. */
@NullMarked
package eedi.impact;

import org.jspecify.annotations.NullMarked;
