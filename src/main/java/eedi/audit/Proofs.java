package eedi.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Inclusion and consistency proofs, made and checked as RFC 9162 sections 2.1.3 and 2.1.4 say. */
final class Proofs {
    /** The complete subtree of 2^level leaves that ends at leaf {@code last}, whose entry stores its hash. */
    record Subtree(long last, int level) {}

    /** The leaves from {@code from} up to, but not including, {@code to}. A proof has one hash for each. */
    record Span(long from, long to) {
        /** The complete subtrees that make it up, smallest first. */
        List<Subtree> subtrees() {
            List<Subtree> parts = new ArrayList<>();
            for (long end = to; end > from; end -= Long.lowestOneBit(end - from)) {
                parts.add(new Subtree(end - 1, Long.numberOfTrailingZeros(end - from)));
            }
            return parts;
        }

        long split() {
            return from + Long.highestOneBit(to - from - 1);
        }
    }

    private Proofs() {}

    static List<Span> inclusion(long index, long size) {
        List<Span> path = new ArrayList<>();
        Span span = new Span(0, size);
        while (span.to() - span.from() > 1) {
            span = descend(span, index, path);
        }
        return path;
    }

    static List<Span> consistency(long earlier, long size) {
        List<Span> path = new ArrayList<>();
        if (earlier > 0) {
            Span span = new Span(0, size);
            while (span.to() != earlier) {
                span = descend(span, earlier - 1, path);
            }
            if (span.from() > 0) {
                path.add(0, span);
            }
        }
        return path;
    }

    /** Returns the half that holds a leaf, and puts the other at the front of the path. */
    private static Span descend(Span span, long leaf, List<Span> path) {
        Span left = new Span(span.from(), span.split());
        Span right = new Span(span.split(), span.to());
        path.add(0, leaf < left.to() ? right : left);
        return leaf < left.to() ? left : right;
    }

    static boolean includes(Hash root, long size, long index, Hash leaf, List<Hash> proof) {
        if (index < 0 || index >= size) {
            return false;
        }
        return climb(index, size - 1, leaf, proof)
                .filter(roots -> roots.whole().equals(root))
                .isPresent();
    }

    static boolean consistent(long earlier, Hash earlierRoot, long size, Hash root, List<Hash> proof) {
        if (earlier <= 0 || earlier >= size) {
            return proof.isEmpty()
                    && (earlier == size
                            ? earlierRoot.equals(root)
                            : earlier == 0 && earlierRoot.equals(Hash.EMPTY_TREE));
        }
        List<Hash> path = new ArrayList<>(proof);
        if (Long.bitCount(earlier) == 1) {
            path.add(0, earlierRoot);
        }
        int shift = Long.numberOfTrailingZeros(earlier);
        return !path.isEmpty()
                && climb((earlier - 1) >> shift, (size - 1) >> shift, path.get(0), path.subList(1, path.size()))
                        .equals(Optional.of(new Roots(earlierRoot, root)));
    }

    /** The root of the leaves up to a node, and of the whole tree. */
    private record Roots(Hash upToNode, Hash whole) {}

    private static Optional<Roots> climb(long position, long lastPosition, Hash start, List<Hash> path) {
        long node = position;
        long last = lastPosition;
        Hash upToNode = start;
        Hash whole = start;
        for (Hash sibling : path) {
            if (last == 0) {
                return Optional.empty();
            }
            if ((node & 1) == 1 || node == last) {
                upToNode = Hash.node(sibling, upToNode);
                whole = Hash.node(sibling, whole);
                int shift = Long.numberOfTrailingZeros(node);
                node >>= shift;
                last >>= shift;
            } else {
                whole = Hash.node(whole, sibling);
            }
            node >>= 1;
            last >>= 1;
        }
        return last == 0 ? Optional.of(new Roots(upToNode, whole)) : Optional.empty();
    }
}
