/**
 * The arithmetic in which rules state their formulas. A general expression library would give the number alone; here
 * one tree also gives the working, the inputs, and the inputs that are missing.
 */
@NullMarked
package eedi.engine.formula;

import org.jspecify.annotations.NullMarked;
