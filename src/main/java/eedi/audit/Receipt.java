package eedi.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Proof that one entry is in the log, which its holder can check with no server.
 *
 * @param leaf the text whose UTF-8 bytes were hashed
 */
public record Receipt(long index, String leaf, List<Hash> inclusionProof, Checkpoint checkpoint) {

    public static Receipt read(byte[] json) throws IOException {
        return AuditJson.bind(AuditJson.MAPPER.readTree(json), Receipt.class);
    }

    public boolean holds() {
        Hash hash = Hash.leaf(leaf.getBytes(StandardCharsets.UTF_8));
        return checkpoint.signatureHolds()
                && Proofs.includes(checkpoint.root(), checkpoint.size(), index, hash, inclusionProof);
    }
}
