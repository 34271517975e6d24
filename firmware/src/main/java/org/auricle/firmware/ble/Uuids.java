package org.auricle.firmware.ble;

/** The services and characteristics of the device, in the lower-case form that BlueZ reports. */
public final class Uuids {
    public static final String HEART_RATE = assigned("180d");
    public static final String UART = "6e400001-b5a3-f393-e0a9-e50e24dcca9e";

    /** Written by the client. */
    public static final String UART_COMMANDS = "6e400002-b5a3-f393-e0a9-e50e24dcca9e";

    /** Notified by the device. */
    public static final String UART_STREAM = "6e400003-b5a3-f393-e0a9-e50e24dcca9e";

    static final String HEART_RATE_MEASUREMENT = assigned("2a37");
    static final String BODY_SENSOR_LOCATION = assigned("2a38");
    static final String DEVICE_INFORMATION = assigned("180a");
    static final String MODEL_NUMBER = assigned("2a24");
    static final String FIRMWARE_REVISION = assigned("2a26");
    static final String MANUFACTURER_NAME = assigned("2a29");

    private Uuids() {}

    private static String assigned(String number) {
        return "0000" + number + "-0000-1000-8000-00805f9b34fb";
    }
}
