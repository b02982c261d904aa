/** The immutable facts that rules match on. */
@NullMarked
package eedi.engine.facts;

import org.jspecify.annotations.NullMarked;
