package eedi.web;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a browser of its own, and fails the test if any of its pages had a fault. */
abstract class InChromium {
    Chromium chromium;

    @BeforeEach
    void startChromium() {
        chromium = Chromium.start();
    }

    @AfterEach
    void closeChromium() {
        if (chromium != null) {
            chromium.close();
        }
    }
}
