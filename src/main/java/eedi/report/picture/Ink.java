package eedi.report.picture;

import java.util.HexFormat;

/** The palette. Every text colour has a contrast of 4.5 or more on white and on the washes. */
public enum Ink {
    TEXT(0x16232e),
    MUTED(0x52626f),
    RULE(0x9aa8b3),
    GRID(0xe6ebef),
    SEA(0x14587f),
    SEA_WASH(0xe9f2f8),
    AMBER(0x8a5a00),
    AMBER_WASH(0xfdf5e2),
    GREEN(0x17663f),
    RED(0xa82820),
    WHITE(0xffffff),
    BLACK(0x000000);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    /** Red, green and blue, each from 0 to 1. */
    public float[] components() {
        return new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f};
    }
}
