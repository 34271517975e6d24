"""A stand-in for bluetoothd on a private bus: hci0 serves a GATT application, and hci1 is its client.

Usage: bluez_stand_in.py BUS_ADDRESS MTU [no-advertising | no-bond]
Like the real one it cuts notifications to the MTU silently. A line on standard input drops the connection.
"""
import sys

import dbus
import dbus.service
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

ADAPTER, DEVICE, CHARACTERISTIC = ("org.bluez." + n for n in ("Adapter1", "Device1", "GattCharacteristic1"))
PROPERTIES, MANAGER = "org.freedesktop.DBus.Properties", "org.freedesktop.DBus.ObjectManager"

bus = dbus.bus.BusConnection(sys.argv[1], mainloop=DBusGMainLoop())
mtu, quirks = int(sys.argv[2]), sys.argv[3:]
objects = {}


class Node(dbus.service.Object):
    def __init__(self, path, face, **values):
        super().__init__(bus, path)
        self.path, self.face, self.values = path, face, values
        objects[path] = self

    def change(self, **values):
        self.values.update(values)
        self.PropertiesChanged(self.face, values, [])

    @dbus.service.signal(PROPERTIES, "sa{sv}as")
    def PropertiesChanged(self, face, changed, gone):
        pass

    @dbus.service.method(PROPERTIES, "ssv")
    def Set(self, face, name, value):
        self.change(**{name: value})


class Root(dbus.service.Object):
    default_agent = None
    agents = {}

    @dbus.service.method(MANAGER, "", "a{oa{sa{sv}}}")
    def GetManagedObjects(self):
        return {path: {node.face: node.values} for path, node in objects.items()}

    @dbus.service.method("org.bluez.AgentManager1", "os", sender_keyword="sender")
    def RegisterAgent(self, path, capability, sender):
        Root.agents[sender] = bus.get_object(sender, path, introspect=False)

    @dbus.service.method("org.bluez.AgentManager1", "o", sender_keyword="sender")
    def RequestDefaultAgent(self, path, sender):
        Root.default_agent = Root.agents[sender]


class Adapter(Node):
    advertisement = None

    @dbus.service.method("org.bluez.GattManager1", "oa{sv}", sender_keyword="sender")
    def RegisterApplication(self, root, options, sender):
        for path, faces in bus.get_object(sender, root).GetManagedObjects(dbus_interface=MANAGER).items():
            if CHARACTERISTIC in faces:
                Characteristic(bus.get_object(sender, path), faces[CHARACTERISTIC]["UUID"])

    @dbus.service.method("org.bluez.LEAdvertisingManager1", "oa{sv}", sender_keyword="sender")
    def RegisterAdvertisement(self, path, options, sender):
        Adapter.advertisement = bus.get_object(sender, path).GetAll(
            "org.bluez.LEAdvertisement1", dbus_interface=PROPERTIES)
        if "no-advertising" in quirks:
            raise dbus.DBusException("Failed to register advertisement", name="org.bluez.Error.Failed")

    @dbus.service.method(ADAPTER, "a{sv}")
    def SetDiscoveryFilter(self, options):
        pass

    @dbus.service.method(ADAPTER)
    def StartDiscovery(self):
        pass

    @dbus.service.method(ADAPTER)
    def StopDiscovery(self):
        pass


class Patch(Node):
    @dbus.service.method(DEVICE)
    def Pair(self):
        Root.default_agent.RequestAuthorization(dbus.ObjectPath(client.path), dbus_interface="org.bluez.Agent1")
        self.change(Paired=True, Bonded=True)
        client.change(Paired=True, Bonded="no-bond" not in quirks)

    @dbus.service.method(DEVICE)
    def Connect(self):
        client.change(Connected=True)
        self.change(Connected=True, ServicesResolved=True)

    @dbus.service.method(DEVICE)
    def Disconnect(self):
        client.change(Connected=False)
        self.change(Connected=False, ServicesResolved=False)


class Characteristic(Node):
    """The client's view of one of the application's characteristics."""

    def __init__(self, served, uuid):
        path = "%s/char%d" % (patch.path, len(objects))
        super().__init__(path, CHARACTERISTIC, UUID=uuid)
        self.served = dbus.Interface(served, CHARACTERISTIC)
        served.connect_to_signal("PropertiesChanged", self.notified, byte_arrays=True)

    def notified(self, face, changed, gone):
        if patch.values["Connected"]:
            self.PropertiesChanged(self.face, {"Value": dbus.ByteArray(changed["Value"][: mtu - 3])}, [])

    @dbus.service.method(CHARACTERISTIC)
    def StartNotify(self):
        self.served.StartNotify(ignore_reply=True)

    @dbus.service.method(CHARACTERISTIC, "aya{sv}", byte_arrays=True)
    def WriteValue(self, value, options):
        if not patch.values["Connected"]:
            raise dbus.DBusException("Not connected", name="org.bluez.Error.Failed")
        options = {"device": dbus.ObjectPath(client.path), "mtu": dbus.UInt16(mtu)}
        self.served.WriteValue(value, options, signature="aya{sv}", ignore_reply=True)


def advertise():
    if Adapter.advertisement:
        patch.change(UUIDs=Adapter.advertisement["ServiceUUIDs"], Name=Adapter.advertisement["LocalName"])
    return not Adapter.advertisement


def drop(source, condition):
    if not sys.stdin.readline():
        sys.exit()
    patch.Disconnect()
    return True


roots = Root(bus, "/"), Root(bus, "/org/bluez")
for name in ("hci0", "hci1"):
    Adapter("/org/bluez/" + name, ADAPTER, Powered=False, Pairable=False)
apart = dict(Connected=False, Paired=False, Bonded=False)
patch = Patch("/org/bluez/hci1/dev_00", DEVICE, Address="00:AA:01:00:00:00", **apart)
client = Node("/org/bluez/hci0/dev_01", DEVICE, **apart)
GLib.timeout_add(100, advertise)
GLib.io_add_watch(sys.stdin, GLib.IO_IN | GLib.IO_HUP, drop)
bus.request_name("org.bluez")
GLib.MainLoop().run()
