package org.auricle.tools.text;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.auricle.tools.signal.BlockSource;
import org.auricle.tools.signal.VoltageUnit;
import org.jspecify.annotations.Nullable;

/** Streams columns of a table, with the rows that its times show to be lost as missing samples. */
final class DelimitedSource extends BlockSource {
    private static final int BLOCK_FRAMES = 1024;

    record Column(int index, String name, VoltageUnit unit) {}

    private final List<Column> columns;
    private final Optional<GapFinder> gaps;
    private final DataRows rows;
    private final double[][] block;
    private @Nullable TextRow waiting;
    private long missingLeft;

    DelimitedSource(
            List<Column> columns,
            double rateHertz,
            long frames,
            Optional<LocalDateTime> start,
            Optional<GapFinder> gaps,
            DataRows rows) {
        super(columns.stream().map(Column::name).toList(), rateHertz, frames, start);
        this.columns = columns;
        this.gaps = gaps;
        this.rows = rows;
        block = new double[columns.size()][BLOCK_FRAMES];
    }

    @Override
    protected double[][] block() {
        return block;
    }

    @Override
    protected int fill() throws IOException {
        for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
            TextRow row = waiting;
            if (row == null) {
                row = rows.next();
                if (row == null) {
                    return frame;
                }
                missingLeft = gaps.isPresent() ? gaps.get().missingBefore(row) : 0;
            }
            for (int signal = 0; signal < block.length; signal++) {
                Column column = columns.get(signal);
                block[signal][frame] =
                        missingLeft > 0 ? MISSING : DataRows.sample(row, column.index) * column.unit.microvolts();
            }
            waiting = missingLeft-- > 0 ? row : null;
        }
        return BLOCK_FRAMES;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
