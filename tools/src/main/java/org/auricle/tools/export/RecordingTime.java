package org.auricle.tools.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.auricle.dsp.Signals;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time from the start of a recording, as seconds or as hours, minutes and seconds, into a sample number. */
final class RecordingTime implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        if (!text.matches("(\\d{1,9}|\\d{1,5}:[0-5]\\d:[0-5]\\d)(\\.\\d{1,9})?")) {
            throw new TypeConversionException(
                    "'" + text + "' is no time; give seconds (90.5) or hours:minutes:seconds (26:00:00)");
        }
        BigDecimal seconds = BigDecimal.ZERO;
        for (String field : text.split(":", -1)) {
            seconds = seconds.multiply(BigDecimal.valueOf(60)).add(new BigDecimal(field));
        }
        return seconds.multiply(BigDecimal.valueOf(Signals.SAMPLE_RATE))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
