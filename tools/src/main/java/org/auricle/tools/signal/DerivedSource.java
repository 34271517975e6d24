package org.auricle.tools.signal;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A source made from another, which it describes itself by and closes. */
public abstract class DerivedSource implements SignalSource {
    /** The source that this one reads. */
    protected final SignalSource source;

    protected DerivedSource(SignalSource source) {
        this.source = source;
    }

    @Override
    public List<String> names() {
        return source.names();
    }

    @Override
    public double rateHertz() {
        return source.rateHertz();
    }

    @Override
    public OptionalLong frames() {
        return source.frames();
    }

    @Override
    public Optional<LocalDateTime> start() {
        return source.start();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
