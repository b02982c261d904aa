package eedi.audit;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.Locale;

/** An Ed25519 public key: its 32 bytes, in hexadecimal. */
public record VerifyingKey(@JsonValue String hex) {
    /** What RFC 8410 puts before the key's bytes in a SubjectPublicKeyInfo. */
    private static final String PREFIX = "302a300506032b6570032100";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public VerifyingKey {
        if (!hex.matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException("an Ed25519 public key is 64 hexadecimal digits");
        }
    }

    /** Reads a key in PEM form or in hexadecimal. */
    public static VerifyingKey parse(String text) {
        return text.contains("-----BEGIN")
                ? ofEncoded(Pem.read("PUBLIC KEY", text))
                : new VerifyingKey(text.strip().toLowerCase(Locale.ROOT));
    }

    static VerifyingKey ofEncoded(byte[] der) {
        return new VerifyingKey(HexFormat.of().formatHex(der).replaceFirst("^" + PREFIX, ""));
    }

    public String pem() {
        return Pem.write("PUBLIC KEY", encoded());
    }

    boolean verifies(byte[] message, byte[] signed) {
        try {
            Signature signature = Signature.getInstance("Ed25519");
            signature.initVerify(KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(encoded())));
            signature.update(message);
            return signature.verify(signed);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    private byte[] encoded() {
        return HexFormat.of().parseHex(PREFIX + hex);
    }
}
