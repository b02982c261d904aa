package eedi.audit;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of a key, as OpenSSL writes it. */
final class Pem {
    private Pem() {}

    static String write(String label, byte[] der) {
        return "-----BEGIN " + label + "-----\n" + Base64.getEncoder().encodeToString(der) + "\n-----END " + label
                + "-----\n";
    }

    static byte[] read(String label, String text) {
        Matcher block =
                Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END").matcher(text);
        if (!block.find()) {
            throw new IllegalArgumentException("no " + label + " block");
        }
        return Base64.getMimeDecoder().decode(block.group(1));
    }
}
