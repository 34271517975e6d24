package org.auricle.hal.pi;

import com.sun.jna.Native;
import com.sun.jna.Platform;

/** The C library of 64-bit Linux. Direct mapping with primitive arguments is the one kind of JNA call that allocates nothing. */
final class LibC {
    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private LibC() {}

    static native int open(String path, int flags);

    static native int close(int descriptor);

    static native int ioctl(int descriptor, long request, long address);

    static native String strerror(int number);

    /** Why this thread's last call failed. */
    static String lastError() {
        return strerror(Native.getLastError());
    }
}
