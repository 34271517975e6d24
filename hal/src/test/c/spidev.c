/*
 * A stand-in for /dev/spidev0.0, for LD_PRELOAD. It begins in mode 2, as another program might have left it.
 * A transfer is answered with its complement, except that a first byte of F0 asks for the device's state
 * (mode, bits a word, speed in 100 kHz, open descriptors) and one of EE makes it fail.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define DESCRIPTORS 1024

static char is_spi[DESCRIPTORS];
static uint32_t mode = SPI_MODE_2, speed = 125000000;
static uint8_t bits = 16, opened;

int open(const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int permissions = va_arg(rest, int);
    va_end(rest);
    int spi = strcmp(path, "/dev/spidev0.0") == 0;
    int fd = syscall(SYS_openat, AT_FDCWD, spi ? "/dev/null" : path, flags, permissions);
    if (spi && fd >= 0 && fd < DESCRIPTORS) {
        is_spi[fd] = 1;
        opened++;
    }
    return fd;
}

int close(int fd) {
    if (fd >= 0 && fd < DESCRIPTORS && is_spi[fd]) {
        is_spi[fd] = 0;
        opened--;
    }
    return syscall(SYS_close, fd);
}

static int transfer(const struct spi_ioc_transfer *message) {
    const uint8_t *sent = (const uint8_t *) (uintptr_t) message->tx_buf;
    uint8_t *received = (uint8_t *) (uintptr_t) message->rx_buf;
    if (sent[0] == 0xEE || message->cs_change) {
        errno = EIO;
        return -1;
    }
    if (sent[0] == 0xF0) {
        received[0] = mode;
        received[1] = message->bits_per_word ? message->bits_per_word : bits;
        received[2] = (message->speed_hz ? message->speed_hz : speed) / 100000;
        received[3] = opened;
    } else {
        for (uint32_t i = 0; i < message->len; i++) {
            received[i] = ~sent[i];
        }
    }
    return message->len;
}

int ioctl(int fd, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    if (fd < 0 || fd >= DESCRIPTORS || !is_spi[fd]) {
        return syscall(SYS_ioctl, fd, request, argument);
    }
    switch ((uint32_t) request) {
    case SPI_IOC_MESSAGE(1): return transfer(argument);
    case SPI_IOC_RD_MODE32: *(uint32_t *) argument = mode; return 0;
    case SPI_IOC_WR_MODE32: mode = *(uint32_t *) argument; return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *(uint32_t *) argument = speed; return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ: speed = *(uint32_t *) argument; return 0;
    case SPI_IOC_RD_BITS_PER_WORD: *(uint8_t *) argument = bits; return 0;
    case SPI_IOC_WR_BITS_PER_WORD: bits = *(uint8_t *) argument; return 0;
    case SPI_IOC_RD_LSB_FIRST: *(uint8_t *) argument = (mode & SPI_LSB_FIRST) != 0; return 0;
    case SPI_IOC_WR_LSB_FIRST: mode = *(uint8_t *) argument ? mode | SPI_LSB_FIRST : mode & ~SPI_LSB_FIRST; return 0;
    default: errno = ENOTTY; return -1;
    }
}
