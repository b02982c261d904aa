/** The calculation sheet that rules write on. It does the arithmetic and the bookkeeping, and decides nothing. */
@NullMarked
package eedi.engine.sheet;

import org.jspecify.annotations.NullMarked;
