/** The statement of verification. */
@NullMarked
package eedi.report.statement;

import org.jspecify.annotations.NullMarked;
