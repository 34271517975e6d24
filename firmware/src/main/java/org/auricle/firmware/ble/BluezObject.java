package org.auricle.firmware.ble;

import java.util.List;
import java.util.Map;

/** One interface of one object of BlueZ, with its properties as they were when it was listed. */
public record BluezObject(String path, Map<?, ?> properties) {
    /** A boolean property; false if absent. */
    public boolean is(String name) {
        return Bluez.plain(properties.get(name)) instanceof Boolean value && value;
    }

    /** A text or path property; empty if absent. */
    public String text(String name) {
        Object value = Bluez.plain(properties.get(name));
        return value == null ? "" : value.toString();
    }

    /** A whole-number property. */
    public int number(String name, int ifAbsent) {
        return Bluez.plain(properties.get(name)) instanceof Number value ? value.intValue() : ifAbsent;
    }

    /** Whether a list property holds the value. */
    public boolean lists(String name, String value) {
        return Bluez.plain(properties.get(name)) instanceof List<?> values && values.contains(value);
    }

    /** Whether a device's keys are kept. Before 5.65 BlueZ does not tell this from merely being paired. */
    public boolean isBonded() {
        return is(properties.containsKey("Bonded") ? "Bonded" : "Paired");
    }
}
