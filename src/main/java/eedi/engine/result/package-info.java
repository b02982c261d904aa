/** What an evaluation concludes, in the form that is shown and stored. */
@NullMarked
package eedi.engine.result;

import org.jspecify.annotations.NullMarked;
