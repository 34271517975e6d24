package org.auricle.firmware.run;

import java.util.function.Consumer;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.Version;
import org.auricle.firmware.device.LiveDevice;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.link.DeviceStatus;
import org.tinylog.Logger;

/** Tells the log, the watchdog and standard output how a run goes. */
final class RunObserver implements LiveDevice.Observer {
    private final Consumer<Event> printer;
    private final Watchdog watchdog;
    private final EventLog log = new EventLog(RunObserver::write);

    RunObserver(Consumer<Event> printer, Watchdog watchdog) {
        this.printer = printer;
        this.watchdog = watchdog;
    }

    void started(Settings settings, DeviceStatus status) {
        String what = status.samples() == 0 ? "starts a recording" : "continues the recording after a gap";
        Logger.info("Auricle {} {}, with the profile {}", Version.NUMBER, what, settings.get(Keys.PROFILE));
        watchdog.ready();
    }

    void stopped(DeviceStatus status) {
        Logger.info("Stopped at sample {}; this run lost {}", status.samples(), status.lostSamples());
    }

    @Override
    public void accept(Event event) {
        log.accept(event);
        printer.accept(event);
    }

    @Override
    public void alive() {
        watchdog.feed();
    }

    private static void write(Event.Notice.Level level, String line) {
        switch (level) {
            case INFO -> Logger.info(line);
            case WARNING -> Logger.warn(line);
            case FAULT -> Logger.tag(Logging.FILE_ONLY).error(line);
        }
    }
}
