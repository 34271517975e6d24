package org.auricle.tools.monitor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.auricle.firmware.protocol.Frame;

/** Commands that wait for their result, and are sent again meanwhile. Thread-safe. */
final class Requests {
    /** A mark that came later than this would be in the wrong place. */
    private static final int TIMEOUT_SECONDS = 3;

    private static final class Request {
        final IntFunction<Frame> command;
        final CountDownLatch answered = new CountDownLatch(1);
        volatile boolean sent;
        volatile boolean done;

        Request(IntFunction<Frame> command) {
            this.command = command;
        }
    }

    private final Map<Integer, Request> waiting = new ConcurrentHashMap<>();

    /** Waits until the device has carried the command out; false if it refused or did not answer. */
    boolean ask(IntFunction<Frame> command) {
        int id = ThreadLocalRandom.current().nextInt();
        Request request = new Request(command);
        waiting.put(id, request);
        try {
            return request.answered.await(TIMEOUT_SECONDS, TimeUnit.SECONDS) && request.done;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waiting.remove(id);
        }
    }

    /** The commands to send: the new ones, or {@code again} all. */
    List<Frame> due(boolean again) {
        return waiting.entrySet().stream()
                .filter(entry -> again || !entry.getValue().sent)
                .map(entry -> {
                    entry.getValue().sent = true;
                    return entry.getValue().command.apply(entry.getKey());
                })
                .toList();
    }

    void accept(Frame frame) {
        if (frame instanceof Frame.Result result && result.outcome() != Frame.Outcome.TOO_SOON) {
            Request request = waiting.remove(result.id());
            if (request != null) {
                request.done = result.outcome() == Frame.Outcome.DONE;
                request.answered.countDown();
            }
        }
    }
}
