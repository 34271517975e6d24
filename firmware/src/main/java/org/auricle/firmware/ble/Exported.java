package org.auricle.firmware.ble;

import java.util.Map;
import org.freedesktop.dbus.errors.PropertyReadOnly;
import org.freedesktop.dbus.errors.UnknownProperty;
import org.freedesktop.dbus.interfaces.Properties;
import org.freedesktop.dbus.types.Variant;

/** An object of ours on the bus, with one interface whose properties are constant. */
class Exported implements Properties {
    private final String path;
    private final String face;
    private final Map<String, Variant<?>> properties;

    Exported(String path, String face, Map<String, Variant<?>> properties) {
        this.path = path;
        this.face = face;
        this.properties = properties;
    }

    /** Its entry in the answer to GetManagedObjects. */
    final Map<String, Map<String, Variant<?>>> interfaces() {
        return Map.of(face, properties);
    }

    @Override
    public final String getObjectPath() {
        return path;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The library's signature for a variant.
    public final <A> A Get(String interfaceName, String name) {
        Variant<?> value = GetAll(interfaceName).get(name);
        if (value == null) {
            throw new UnknownProperty(name);
        }
        return (A) value;
    }

    @Override
    public final <A> void Set(String interfaceName, String name, A value) {
        throw new PropertyReadOnly(name);
    }

    @Override
    public final Map<String, Variant<?>> GetAll(String interfaceName) {
        return face.equals(interfaceName) ? properties : Map.of();
    }
}
