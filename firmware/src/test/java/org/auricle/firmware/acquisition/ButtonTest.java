package org.auricle.firmware.acquisition;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ButtonTest {
    private final AcquisitionListener listener = mock(AcquisitionListener.class);
    private boolean down;
    private final Button button = new Button(() -> down, listener);
    private long sample;

    /** Alternates between up and down, for these milliseconds each, and then stays up. */
    private void play(int... millis) {
        for (int phase = 0; phase <= millis.length; phase++) {
            down = phase % 2 == 1;
            for (int i = 0; i < (phase < millis.length ? millis[phase] : 500) / 2; i++) {
                button.poll(sample++);
            }
        }
    }

    @AfterEach
    void nothingElseHappened() {
        verifyNoMoreInteractions(listener);
    }

    @Test
    void bouncingPressIsOneMark() {
        play(1000, 10, 10, 200, 10, 10);

        verify(listener).shortPress(510);
    }

    @Test
    void longPressIsToldOnceAndIsNoMark() {
        play(1000, 8000);

        verify(listener).longPress();
    }

    @Test
    void glitchIsIgnoredAndPressJustShortOfLongIsAMark() {
        play(490, 10, 500, 2990);

        verify(listener).shortPress(500);
    }
}
