package org.auricle.hal.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Puts faults on the board's clock, and knows which of them hold at the time that the chip has reached. */
final class FaultSchedule {
    private record Span(Fault fault, long beginNanos, long endNanos) {}

    private record Change(long nanos, Span span, boolean begins) {}

    private final List<Fault> faults;
    private final long periodNanos;
    private final List<Span> spans = new CopyOnWriteArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Span> open = new ArrayList<>();
    private boolean anyActive;
    private long nextChangeNanos = Long.MAX_VALUE;

    FaultSchedule(List<Fault> faults, long periodNanos) {
        this.faults = List.copyOf(faults);
        this.periodNanos = periodNanos;
        faults.stream().filter(FaultSchedule::isFromPowerOn).forEach(fault -> schedule(fault, 0));
    }

    /** Places the remaining faults, each half a period before the first sample that it affects. */
    void firstSampleAt(long nanos) {
        for (Fault fault : faults) {
            if (!isFromPowerOn(fault)) {
                schedule(fault, nanos + toNanos(fault.atSeconds()) - periodNanos / 2);
            }
        }
    }

    boolean has(FaultKind kind) {
        return anyActive && isOpen(kind);
    }

    /** When the faults of a kind that hold now will be over. */
    long endNanos(FaultKind kind) {
        return open.stream()
                .filter(span -> span.fault().kind() == kind)
                .mapToLong(Span::endNanos)
                .max()
                .orElse(0);
    }

    /** Whether a fault holds at a given time. Unlike the rest, safe on any thread. */
    boolean holdsAt(FaultKind kind, long nanos) {
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span.fault().kind() == kind && span.beginNanos() <= nanos && nanos < span.endNanos()) {
                return true;
            }
        }
        return false;
    }

    long nextChangeNanos() {
        return nextChangeNanos;
    }

    /** Makes the next change, and tells of it if a fault begins. */
    void step(Consumer<Fault> onBegin) {
        Change change = changes.remove(0);
        nextChangeNanos = changes.isEmpty() ? Long.MAX_VALUE : changes.get(0).nanos();
        if (change.begins()) {
            open.add(change.span());
            onBegin.accept(change.span().fault());
        } else {
            open.remove(change.span());
        }
        anyActive = !open.isEmpty();
    }

    private boolean isOpen(FaultKind kind) {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).fault().kind() == kind) {
                return true;
            }
        }
        return false;
    }

    private void schedule(Fault fault, long beginNanos) {
        long endNanos = fault.seconds() == Fault.FOREVER ? Long.MAX_VALUE : beginNanos + toNanos(fault.seconds());
        Span span = new Span(fault, beginNanos, endNanos);
        spans.add(span);
        changes.add(new Change(beginNanos, span, true));
        changes.add(new Change(endNanos, span, false));
        changes.sort(Comparator.comparingLong(Change::nanos));
        nextChangeNanos = changes.get(0).nanos();
    }

    private long toNanos(double signalSeconds) {
        return Math.round(signalSeconds * InputTape.SAMPLE_RATE) * periodNanos;
    }

    private static boolean isFromPowerOn(Fault fault) {
        return fault.atSeconds() == 0 && fault.kind().onset != FaultKind.Onset.SIGNAL;
    }
}
