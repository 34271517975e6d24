package org.auricle.tools.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.chart.Review;
import org.auricle.tools.report.Report;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Script;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;

/** The report, the viewer and the live page in a real browser. */
class PagesIT {
    private static final String NAME = "<script>document.title=1</script><img src=x>";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        browser.close();
    }

    private static Script script() {
        return new Script(NAME, true)
                .sinus(1, 100, 1)
                .beats(BeatClass.V, 50.5)
                .sinus(102, 700, 1)
                .episode(EpisodeKind.PAUSE, 99, 102)
                .episode(EpisodeKind.AF, 200, 270)
                .mark(400);
    }

    private static void assertNameStaysText() {
        assertThat(browser.text("h1")).isEqualTo(NAME);
        assertThat(browser.number("document.querySelectorAll('img, script:not([src])').length"))
                .isZero();
    }

    private static void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
        awaitFrame();
    }

    private static void awaitFrame() {
        browser.await("a frame", () -> "false".equals(browser.find("body").getDomAttribute("aria-busy")));
    }

    @Test
    void theReportStandsAloneAndPrintsTrueToScale() throws IOException {
        Report.write(script().write(folder, 700));

        browser.driver.get(folder.resolve("report.html").toUri().toString());

        assertNameStaysText();
        assertThat(browser.text(".tiles")).contains("AF burden10.0 %", "Pauses1longest 3.0 s");
        assertThat(browser.number("performance.getEntriesByType('resource').length"))
                .isZero();
        browser.find("#ectopy a").click();
        assertThat(browser.text(":target h3")).contains("Ventricular single");
        byte[] pdf = Base64.getDecoder()
                .decode(browser.driver.print(new PrintOptions()).getContent());
        assertThat(pdf).startsWith('%', 'P', 'D', 'F');
        browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        double pixelsPerMillimetre = browser.number("document.querySelector('.strip > svg').getScreenCTM().a");
        browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(pixelsPerMillimetre).isCloseTo(96 / 25.4, within(0.005));
    }

    @Test
    void theViewerJumpsZoomsAndMeasures() throws IOException {
        try (Recording recording = Recording.open(script().write(folder, 700));
                var server = new LoopbackServer(0, new Viewer(new Review(recording)).routes())) {
            browser.driver.get(server.address().toString());
            awaitFrame();
            assertNameStaysText();

            press("nnn");
            assertThat(browser.text("#status")).isEqualTo("Mark, by button");
            press("n");
            assertThat(browser.text("#status")).isEqualTo("None after this.");
            press("pp");
            assertThat(browser.text("#status")).isEqualTo("Pause, 3.0 s");
            press("V");
            assertThat(browser.text("#time")).isEqualTo("00:00:50");
            assertThat(browser.text("#frame .beat.V")).isEqualTo("V");

            assertCalipersMeasureOneSecondAndOneMillivolt();

            press("++++");
            assertThat(browser.text("#scale")).startsWith("200 mm/s");
            press("-----");
            assertThat(browser.text("#scale")).startsWith("R-lead, 20.0 s a row");
            press("-----");
            assertThat(browser.text("#scale")).isEqualTo("RR intervals of 11 min 40 s");
            browser.find("#frame").click();
            awaitFrame();
            assertThat(browser.text("#scale")).startsWith("25 mm/s");
            assertThat(browser.text("#time")).startsWith("00:05:4");

            browser.find("#go").sendKeys("0:04", Keys.ENTER);
            awaitFrame();
            assertThat(browser.text("#time")).isEqualTo("00:04:00");
            assertThat(browser.text("#frame .episode")).isEqualTo("Atrial fibrillation");
        }
    }

    private static void assertCalipersMeasureOneSecondAndOneMillivolt() {
        double pixelsPerMillimetre = browser.number("document.querySelector('#frame svg').getScreenCTM().a");
        new Actions(browser.driver)
                .clickAndHold(browser.find("#frame"))
                .moveByOffset((int) Math.round(25 * pixelsPerMillimetre), (int) Math.round(10 * pixelsPerMillimetre))
                .release()
                .perform();
        String[] measured = browser.text("#measured").split(" ", -1);
        assertThat(Integer.parseInt(measured[0])).isCloseTo(1000, within(8));
        assertThat(measured[3]).isEqualTo("60");
        assertThat(Double.parseDouble(measured[6])).isCloseTo(1, within(0.03));
    }

    @Test
    void theLivePageFollowsTheRecordingAndSendsMarks() throws IOException {
        var marks = new AtomicInteger();
        Script script = script();
        try (var page = LivePage.start(folder, 0, () -> marks.incrementAndGet() == 1, () -> "<b>serial</b>")) {
            browser.driver.get(page.address().toString());
            browser.awaitText("#link", "<b>serial</b>");
            try (JournalWriter writer = script.begin(folder, JournalWriter.Pace.LIVE)) {
                playUntil(script, writer, 20, "#rate", "60");
                assertNameStaysText();
                assertThat(browser.number("document.querySelectorAll('#paper .trace').length"))
                        .isEqualTo(3);
                assertThat(List.of(browser.text("#paper .beat"), browser.text("#paper text.wave")))
                        .containsExactly("N", "P");

                browser.find("#mark").click();
                browser.awaitText("#status", "Mark sent.");
                browser.find("#mark").click();
                browser.awaitText("#status", "could not be sent");
                assertThat(marks).hasValue(2);

                playUntil(script, writer, 205, "#rhythm", "Atrial fibrillation");
                browser.awaitText("#notice", "Nothing has arrived");
                assertThat(browser.text("#rate")).isEqualTo("–");
                // The paper has run on until the newest sample is at the right edge.
                assertThat(browser.number("edge")).isCloseTo(Clock.t(writer.nextSample()), within(0.01));
            }
        }
        browser.awaitText("#notice", "no longer live");
    }

    /** Keeps the signal coming, however slow the machine: the page blanks readings that have stood still for 5 s. */
    private static void playUntil(Script script, JournalWriter writer, double seconds, String selector, String text) {
        browser.await(selector + " to hold " + text, () -> {
            script.play(writer, Math.max(seconds, Clock.t(writer.nextSample() + 5)));
            return browser.text(selector).equals(text);
        });
    }

    @Test
    void anotherSiteThatKnowsTheAddressCanNeitherReadNorMark() throws IOException {
        var marks = new AtomicInteger();
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer otherSite = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        otherSite.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        otherSite.start();
        String attempt = """
                const [address, done] = arguments;
                fetch(address + 'mark', {method: 'POST', mode: 'no-cors'}).catch(() => {})
                  .then(() => fetch(address + 'state')).then(reply => reply.text()).then(done, () => done('refused'));
                """;
        try (var page = LivePage.start(folder, 0, () -> marks.incrementAndGet() > 0, () -> "linked")) {
            browser.driver.get("http://127.0.0.1:" + otherSite.getAddress().getPort() + "/");
            assertThat(browser.driver.executeAsyncScript(attempt, page.address().toString()))
                    .isEqualTo("refused");
            assertThat(marks).hasValue(0);

            browser.driver.get(page.address().toString());
            assertThat((String) browser.driver.executeAsyncScript(
                            attempt, page.address().toString()))
                    .contains("linked");
            assertThat(marks).hasValue(1);
        } finally {
            otherSite.stop(0);
        }
    }
}
