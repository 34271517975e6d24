/*
 * A stand-in for the calls that Pi4J makes to libgpiod 1, for LD_PRELOAD. GPIO 5 is taken by another program.
 * Raising GPIO 27 queues three falling edges on GPIO 17, 2 ms apart, the last one now.
 * Raising GPIO 24 closes the switch from GPIO 23 to ground.
 */
#include <errno.h>
#include <stdint.h>
#include <time.h>

#define BIAS_PULL_UP 32
#define FALLING_EDGE 2

struct line { int requested, output, edges, flags, value; };
struct event { struct timespec time; int type; };

static struct line lines[28];
static int chip, chips_left, queued;
static int64_t newest_edge;

void *gpiod_chip_iter_new(void) { chips_left = 1; return &chips_left; }
void *gpiod_chip_iter_next_noclose(void *iterator) { return chips_left-- > 0 ? &chip : 0; }
void gpiod_chip_iter_free_noclose(void *iterator) {}
void gpiod_chip_iter_free(void *iterator) {}
void gpiod_chip_close(void *chip) {}
const char *gpiod_chip_name(void *chip) { return "gpiochip0"; }
const char *gpiod_chip_label(void *chip) { return "pinctrl-bcm2835"; }
unsigned gpiod_chip_num_lines(void *chip) { return 28; }
struct line *gpiod_chip_get_line(void *chip, unsigned offset) { return &lines[offset]; }
void gpiod_line_release(struct line *line) { line->requested = 0; }

static int refuse(int reason) {
    errno = reason;
    return -1;
}

static int request(struct line *line, struct line as) {
    if (line->requested || line == &lines[5]) {
        return refuse(EBUSY);
    }
    *line = as;
    line->requested = 1;
    return 0;
}

int gpiod_line_request_output(struct line *line, const char *consumer, int value) {
    return request(line, (struct line) {.output = 1, .value = value});
}

int gpiod_line_request_input_flags(struct line *line, const char *consumer, int flags) {
    return request(line, (struct line) {.flags = flags});
}

int gpiod_line_request_falling_edge_events(struct line *line, const char *consumer) {
    return request(line, (struct line) {.edges = 1});
}

int gpiod_line_get_value(struct line *line) {
    return line->requested ? line == &lines[23] && line->flags == BIAS_PULL_UP && !lines[24].value : refuse(EPERM);
}

int gpiod_line_set_value(struct line *line, int value) {
    if (!line->requested || !line->output) {
        return refuse(EPERM);
    }
    line->value = value;
    if (line == &lines[27] && value) {
        struct timespec now;
        clock_gettime(CLOCK_MONOTONIC, &now);
        newest_edge = now.tv_sec * 1000000000LL + now.tv_nsec;
        queued = 3;
    }
    return 0;
}

int gpiod_line_event_wait(struct line *line, const struct timespec *timeout) {
    if (line != &lines[17] || !line->edges) {
        return refuse(EPERM);
    }
    return queued > 0 ? 1 : nanosleep(timeout, 0);
}

int gpiod_line_event_read(struct line *line, struct event *event) {
    if (queued == 0) {
        return refuse(EAGAIN);
    }
    int64_t nanos = newest_edge - --queued * 2000000LL;
    *event = (struct event) {{nanos / 1000000000, nanos % 1000000000}, FALLING_EDGE};
    return 0;
}
