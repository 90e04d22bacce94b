package org.example.labkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.extenta.model.Numbers;
import org.junit.jupiter.api.Test;

class HalfLivesPageTest {
    private final Numbers times = Numbers.generate(201, i -> i / 10.0);
    private final Numbers decay = times.map(time -> 3 * Math.exp(-0.1 * time));

    @Test
    void aFirstOrderDecayHalvesAtLnTwoOverK() {
        assertEquals(
                Math.log(2) / 0.1, HalfLivesPage.timeOfShare(times, decay, 0.5).orElseThrow(), 1e-3);
    }

    @Test
    void aLevelThatTheRunDoesNotReachHasNoTime() {
        assertTrue(HalfLivesPage.timeOfShare(times, decay, 0.1).isEmpty());
    }
}
