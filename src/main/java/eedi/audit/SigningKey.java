package eedi.audit;

import eedi.store.PrivateFiles;
import eedi.store.SetupFault;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;

/** The Ed25519 key that signs checkpoints. It is a PKCS #8 PEM file, kept outside the database. */
public final class SigningKey {
    private static final String ALGORITHM = "Ed25519";

    private final KeyPair pair;

    private SigningKey(KeyPair pair) {
        this.pair = pair;
    }

    /** Reads the key in a file, making one first if there is none. */
    public static SigningKey open(Path file) {
        try {
            String pem = PrivateFiles.secret(
                    file,
                    () -> Pem.write(
                            "PRIVATE KEY",
                            generate(new SecureRandom()).getPrivate().getEncoded()));
            var key = (EdECPrivateKey) KeyFactory.getInstance(ALGORITHM)
                    .generatePrivate(new PKCS8EncodedKeySpec(Pem.read("PRIVATE KEY", pem)));
            return new SigningKey(generate(new Seed(key.getBytes().orElseThrow())));
        } catch (IOException e) {
            throw new SetupFault(
                    "Cannot read or make the signing key " + file + " (" + e + "). Set EEDI_DATA_DIR to a folder"
                            + " that this user can write, or EEDI_SIGNING_KEY_FILE to a key that it can read.",
                    e);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new SetupFault(file + " is not an Ed25519 private key in PEM form. Put the signing key back.", e);
        }
    }

    public VerifyingKey verifyingKey() {
        return VerifyingKey.ofEncoded(pair.getPublic().getEncoded());
    }

    byte[] sign(byte[] message) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(pair.getPrivate());
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static KeyPair generate(SecureRandom source) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, source);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Java derives a public key only while generating a pair, so the private key is fed in as its randomness. */
    private static final class Seed extends SecureRandom {
        private static final long serialVersionUID = 1L;

        private final byte[] key;

        Seed(byte[] key) {
            this.key = key;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            System.arraycopy(key, 0, bytes, 0, bytes.length);
        }
    }
}
