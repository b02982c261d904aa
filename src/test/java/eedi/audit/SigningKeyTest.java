package eedi.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eedi.store.SetupFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigningKeyTest {
    @TempDir
    Path folder;

    @Test
    void signsAsTheFirstExampleOfRfc8032() throws IOException {
        byte[] pkcs8 = HexFormat.of()
                .parseHex("302e020100300506032b657004220420"
                        + "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60");
        SigningKey key = SigningKey.open(Files.writeString(folder.resolve("key.pem"), Pem.write("PRIVATE KEY", pkcs8)));

        assertThat(key.verifyingKey().hex())
                .isEqualTo("d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a");
        assertThat(HexFormat.of().formatHex(key.sign(new byte[0]))).startsWith("e5564300c360ac729086e2cc806e828a");
    }

    @Test
    void aNewKeyIsPrivateAndKept() throws IOException {
        Path file = folder.resolve("new/key.pem");
        VerifyingKey first = SigningKey.open(file).verifyingKey();

        assertThat(SigningKey.open(file).verifyingKey()).isEqualTo(first);
        assertThat(VerifyingKey.parse(first.pem())).isEqualTo(first);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aDamagedKeyIsNamedAndNeverReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("key.pem"), "half a key");

        assertThatThrownBy(() -> SigningKey.open(file))
                .isInstanceOf(SetupFault.class)
                .hasMessageContaining("key.pem");
        assertThat(file).hasContent("half a key");
    }
}
