package org.auricle.tools.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.VoltageUnit;

/**
 * Signals in a text table, a row for each sample, as devices and spreadsheets write them.
 *
 * <p>The file is read twice: once now, to check every row and measure the rate, and again for the samples.
 */
public final class DelimitedFile implements SignalFile {
    private static final String UNIT_FLAG = "--unit uV, mV or V";

    private final Path path;
    private final Layout layout;
    private final Titles titles;
    private final Columns columns;
    private final Optional<VoltageUnit> givenUnit;
    private final Consumer<String> warnings;
    private final Optional<ClockSurvey> clock;
    private final double rateHertz;
    private long rows;

    /**
     * Checks a file.
     *
     * @param givenRateHertz used if the file does not tell its rate
     * @param givenUnit used for columns whose unit the file does not tell
     */
    public DelimitedFile(
            Path path, OptionalDouble givenRateHertz, Optional<VoltageUnit> givenUnit, Consumer<String> warnings)
            throws IOException {
        this.path = path;
        this.givenUnit = givenUnit;
        this.warnings = warnings;
        layout = Layout.of(path);
        titles = layout.titles();
        columns = new Columns(layout);
        if (columns.signals().isEmpty()) {
            throw new BadInputException(
                    path
                            + ": is not an ECG, as no column but the time holds plain numbers such as -0.345; save the samples in that form");
        }
        Optional<ClockSurvey> survey = columns.clock()
                .flatMap(column -> Cadence.of(layout, column))
                .map(cadence -> new ClockSurvey(layout, cadence));
        if (survey.isEmpty() && titles.rateHertz().isEmpty() && givenRateHertz.isEmpty()) {
            throw noRate();
        }
        try (DataRows data = new DataRows(path, layout)) {
            for (TextRow row = data.next(); row != null; row = data.next(), rows++) {
                for (int column : columns.ecg()) {
                    DataRows.sample(row, column);
                }
                if (survey.isPresent()) {
                    survey.get().add(row);
                }
            }
        }
        clock = survey.filter(found -> found.period() > 0);
        rateHertz = new SampleRate(path, layout, warnings)
                .settle(clock, givenRateHertz)
                .orElseThrow(this::noRate);
        clock.filter(found -> found.gaps() > 0).ifPresent(this::warnOfGaps);
    }

    @Override
    public List<SignalInfo> signals() {
        return columns.signals().stream()
                .map(column -> new SignalInfo(name(column), rateHertz, columns.kind(column)))
                .toList();
    }

    @Override
    public SignalSource open(List<Integer> signals) throws IOException {
        List<DelimitedSource.Column> chosen = signals.stream()
                .map(columns.signals()::get)
                .map(column -> new DelimitedSource.Column(column, name(column), unit(column)))
                .toList();
        return new DelimitedSource(
                chosen,
                rateHertz,
                rows + clock.map(ClockSurvey::lostSamples).orElse(0L),
                columns.start().or(titles::start),
                clock.map(survey -> new GapFinder(layout, survey, rateHertz, warnings)),
                new DataRows(path, layout));
    }

    private String name(int column) {
        return layout.headings().get(column).name();
    }

    private Optional<VoltageUnit> statedUnit(int column) {
        return layout.headings().get(column).voltage().or(titles::unit);
    }

    private VoltageUnit unit(int column) {
        String label = name(column).isEmpty() ? "column " + (column + 1) : "'" + name(column) + "'";
        VoltageUnit unit = statedUnit(column)
                .or(() -> givenUnit)
                .orElseThrow(() ->
                        new BadInputException(path + ": states no unit for " + label + "; give it with " + UNIT_FLAG));
        if (givenUnit.isPresent() && givenUnit.get() != unit) {
            warnings.accept(path + ": the file states " + unit.symbol() + " for " + label + ", so --unit is not used");
        }
        return unit;
    }

    private BadInputException noRate() {
        boolean noUnit = givenUnit.isEmpty()
                && columns.ecg().stream().anyMatch(column -> statedUnit(column).isEmpty());
        return new BadInputException(path
                + (noUnit
                        ? ": states neither its rate nor its unit; give them with --rate HZ and " + UNIT_FLAG
                        : ": states no sampling rate; give it with --rate HZ"));
    }

    private void warnOfGaps(ClockSurvey survey) {
        warnings.accept(path + ": its times show that " + survey.lostSamples() + " samples are missing, in "
                + survey.gaps() + (survey.gaps() == 1 ? " gap" : " gaps, the first") + " before line "
                + survey.firstGapLine());
    }
}
