package eedi.engine.result;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The JSON form of a result. Equal results give equal bytes. */
public final class Results {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Results() {}

    public static byte[] toJson(Result result) {
        try {
            return JSON.writeValueAsBytes(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Result fromJson(byte[] json) {
        try {
            return JSON.readValue(json, Result.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
