package org.auricle.firmware.link;

/**
 * The state of acquisition.
 *
 * @param samples the sample number reached, lost samples included
 * @param lostSamples how many of those were lost
 * @param electrodesOff the chip's lead-off bits: positive inputs in bits 15 to 8, negative inputs in bits 7 to 0
 * @param sampling false while the chip is being started or recovered
 */
public record DeviceStatus(long samples, long lostSamples, int electrodesOff, boolean sampling) {}
