package eedi.report.picture;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** An address as a QR code, with its quiet zone. */
public final class QrCode {
    private static final int QUIET = 4;

    /** Modules overlap a little, so that no seam shows between them. */
    private static final double MODULE = 1.03;

    private QrCode() {}

    public static Drawing of(String address) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(address, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("The address is too long for a QR code", e);
        }
        int size = modules.getWidth();
        Drawing drawing = new Drawing("QR code", address, size + 2 * QUIET, size + 2 * QUIET);
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                if (modules.get(x, y) == 1) {
                    drawing.add(new Drawing.Box(x + QUIET, y + QUIET, MODULE, MODULE, Ink.BLACK, null));
                }
            }
        }
        return drawing;
    }
}
