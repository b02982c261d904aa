/** Reads, checks and compiles the files under {@code rules/}. */
@NullMarked
package eedi.engine.source;

import org.jspecify.annotations.NullMarked;
