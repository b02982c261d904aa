/** The Merkle log of every write, with its checkpoints, proofs and checks. */
@NullMarked
package eedi.audit;

import org.jspecify.annotations.NullMarked;
