package org.auricle.tools.map;

import org.jspecify.annotations.Nullable;

/**
 * Where the waves of a beat lie.
 *
 * @param p null for a beat without a P wave
 * @param stt from the end of the QRS complex to the end of the T wave
 */
public record Waves(@Nullable Window p, Window qrs, Window stt) {}
