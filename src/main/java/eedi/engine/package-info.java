/** The door to the knowledge base: rule sets, and what they conclude from a dossier. */
@NullMarked
package eedi.engine;

import org.jspecify.annotations.NullMarked;
