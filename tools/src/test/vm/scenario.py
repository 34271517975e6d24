"""What happens in the VM. hci0 is the device, hci1 the monitor, and hci2 a stranger who later bonds."""
import os
import random
import re
import signal
import subprocess
import time

import dbus

import att

ADAPTER, DEVICE, PROPERTIES = "org.bluez.Adapter1", "org.bluez.Device1", "org.freedesktop.DBus.Properties"
UART = "6e40000%d-b5a3-f393-e0a9-e50e24dcca9e"
NEEDS_ENCRYPTION = (0x05, 0x0F)
STATUS_REQUEST = bytes.fromhex("000601a016d05200")
LIMIT_SECONDS = 400
bus = dbus.SystemBus()
started = []


def say(text):
    print("%5.0f s  %s" % (time.monotonic(), text))


def until(what, condition):
    deadline = time.monotonic() + LIMIT_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting until " + what
        assert not any((process.poll() or 0) > 0 for process in started), "a program failed before " + what
        time.sleep(1)
    say(what)
    return result


def start(name, *command, **options):
    out, err = (open("/logs/%s.%s" % (name, stream), "a") for stream in ("out", "err"))
    started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=out, stderr=err, bufsize=0, **options))
    return started[-1]


def java(name, *arguments):
    return start(name, "java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx64m",
                 "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote",
                 "-Dtinylog.level=info", "-cp",
                 open("/work/class-path").read().strip(), *arguments, user=100, group=100)


def log(name):
    path = "/logs/" + name
    return open(path, errors="replace").read() if os.path.exists(path) else ""


def bluez(path, face):
    return dbus.Interface(bus.get_object("org.bluez", path, introspect=False), face)


def properties(path, face):
    try:
        return bluez(path, PROPERTIES).GetAll(face)
    except dbus.DBusException:
        return {}


def set_pairable(adapter, value):
    bluez(adapter, PROPERTIES).Set(ADAPTER, "Pairable", value, signature="ssv")


def start_bluetoothd():
    daemon = start("bluetoothd", "bluetoothd", "--nodetach", "--noplugin=*")
    until("bluetoothd is up", lambda: all(properties("/org/bluez/hci%d" % i, ADAPTER) for i in range(3)))
    return daemon


def seen_by(adapter, address):
    return "/org/bluez/%s/dev_%s" % (adapter, address.replace(":", "_"))


def hang_up(client):
    def gone():
        if not properties(seen_by("hci0", client), DEVICE).get("Connected"):
            return True
        try:
            bluez(seen_by("hci0", client), DEVICE).Disconnect()
        except dbus.DBusException:
            pass  # It left by itself.

    until("the client is disconnected", gone)


def record(seconds):
    device.stdin.write(b"%d\n" % seconds)


def gatttool(*arguments):
    return ["gatttool", "-i", "hci2", "-b", patch, *arguments]


def advertising_names_no_patient():
    adapter = bluez("/org/bluez/hci2", ADAPTER)
    bluez("/org/bluez/hci2", PROPERTIES).Set(ADAPTER, "Powered", True, signature="ssv")
    adapter.StartDiscovery()
    until("the advertisement is heard", lambda: properties(seen_by("hci2", patch), DEVICE).get("UUIDs"))
    heard = properties(seen_by("hci2", patch), DEVICE)
    adapter.StopDiscovery()
    assert sorted(heard["UUIDs"]) == ["0000180d-0000-1000-8000-00805f9b34fb", UART % 1], heard
    assert "ServiceData" not in heard and "ManufacturerData" not in heard, heard


def pairing_is_closed():
    for bonding in (True, False):
        set_pairable("/org/bluez/hci2", bonding)
        try:
            bluez(seen_by("hci2", patch), DEVICE).Pair(timeout=LIMIT_SECONDS)
            raise AssertionError("paired while pairing is closed")
        except dbus.DBusException as refusal:
            assert "Authentication" in refusal.get_dbus_name(), refusal
        say("pairing %s a bond is refused" % ("with" if bonding else "without"))
        hang_up(stranger)


def find_handles():
    listing = subprocess.run(gatttool("--characteristics"), capture_output=True, text=True, timeout=LIMIT_SECONDS)
    found = re.findall(r"value handle = (\w+), uuid = (\S+)", listing.stdout)
    assert found, listing
    hang_up(stranger)
    return {uuid[4:8] if uuid.startswith("0000") else uuid: int(handle, 16) for handle, uuid in found}


def a_stranger_gets_nothing():
    client = att.Client(stranger, patch)
    answers = [client.request(att.READ, handles[uuid]) for uuid in ("2a38", "2a24", "2a26", "2a29")]
    answers += [client.request(att.WRITE, handles[uuid] + 1, b"\1\0") for uuid in ("2a37", UART % 3)]
    answers += [client.request(att.WRITE, handles[UART % 2], STATUS_REQUEST)]
    assert all(pdu[0] == att.ERROR and pdu[4] in NEEDS_ENCRYPTION for pdu in answers), answers
    assert all(client.request(att.READ, handles[uuid])[0] == att.ERROR for uuid in ("2a37", UART % 3))
    client.send(att.WRITE_COMMAND, handles[UART % 2], STATUS_REQUEST)
    assert client.receive(2) is None
    say("an unpaired client can read, write and subscribe to nothing")
    client.socket.close()
    hang_up(stranger)


def gatttool_reads_the_heart_rate():
    set_pairable("/org/bluez/hci2", True)
    command = gatttool(
        "--sec-level=medium", "--char-write-req", "-a", hex(handles["2a37"] + 1), "-n", "0100", "--listen")
    for _ in range(5):  # It writes while it is still pairing, which now and then fails.
        failures = log("gatttool.err").count("\n")
        listener = start("gatttool", "stdbuf", "-oL", *command)
        started.remove(listener)
        until("gatttool has an answer",
              lambda: "successfully" in log("gatttool.out") or log("gatttool.err").count("\n") > failures)
        if "successfully" in log("gatttool.out"):
            break
        listener.kill()
        hang_up(stranger)
    else:
        raise AssertionError("gatttool could not subscribe")

    def heard():
        record(1)
        return "value: 16 3c 00 04" in log("gatttool.out")

    until("gatttool has read 60 a minute, contact and an RR of 1 s", heard)
    listener.kill()
    hang_up(stranger)


def random_bytes_do_no_harm():
    client = att.Client(stranger, patch, encrypted=True)
    assert client.request(att.READ, handles["2a29"])[1:] == b"Auricle"
    assert client.request(att.WRITE, handles[UART % 3] + 1, b"\1\0")[0] != att.ERROR
    noise = random.Random(1)
    for _ in range(50):
        assert client.request(att.WRITE, handles[UART % 2], noise.randbytes(20))[0] != att.ERROR
    client.send(att.WRITE_COMMAND, handles[UART % 2], STATUS_REQUEST)
    answer = b""
    while answer.count(0) < 2:
        pdu = client.receive(LIMIT_SECONDS)
        answer += pdu[3:] if int.from_bytes(pdu[1:3], "little") == handles[UART % 3] else b""
    assert b"scripted" in answer, answer
    say("after random bytes, a status arrives whole at MTU 23")
    client.socket.close()
    hang_up(stranger)


def received_bytes():
    return sum(entry.stat().st_size for entry in os.scandir("/tmp/monitor/journal"))


def receives_more(when):
    before = received_bytes()
    record(6)
    until("the monitor receives " + when, lambda: received_bytes() > before + 3000)


start("btvirt", "btvirt", "-L", "-l3")
bluetoothd = start_bluetoothd()
patch, laptop, stranger = (str(properties("/org/bluez/hci%d" % i, ADAPTER)["Address"]) for i in range(3))
device = java("device", "org.auricle.tools.monitor.VmDevice", "/tmp/device")
until("the device advertises", lambda: "BLE: advertising" in log("device.err"))

record(3)
advertising_names_no_patient()
pairing_is_closed()
handles = find_handles()
a_stranger_gets_nothing()

device.stdin.write(b"pair\n")
until("pairing is open", lambda: "pairing is open" in log("device.err"))
gatttool_reads_the_heart_rate()
random_bytes_do_no_harm()

monitor = java("monitor", "org.auricle.tools.Auricle", "monitor", "--ble", "--set", "ble.adapter=hci1",
               "--out", "/tmp/monitor", "--wait", "--json", "--no-report")
until("the monitor has paired", lambda: "BLE: connected" in log("monitor.err"))
receives_more("the recording")
connections = log("monitor.err").count("BLE: connected")
bluez(seen_by("hci0", laptop), DEVICE).Disconnect()
record(2)
until("the monitor has reconnected", lambda: log("monitor.err").count("BLE: connected") > connections)
receives_more("after a disconnect")

connections = log("monitor.err").count("BLE: connected")
bluetoothd.terminate()
bluetoothd.wait()
record(2)
# An emulated controller accepts a connection even while it is powered off, and is of no use afterwards.
monitor.send_signal(signal.SIGSTOP)
start_bluetoothd()
until("the device advertises again", lambda: log("device.err").count("BLE: advertising") > 1)
monitor.send_signal(signal.SIGCONT)
until("the monitor is back", lambda: log("monitor.err").count("BLE: connected") > connections)
receives_more("after bluetoothd has restarted")

device.stdin.write(b"end\n")
assert monitor.wait(LIMIT_SECONDS) == 0
say("the monitor has exited at the end of the recording")
device.stdin.close()
assert device.wait(LIMIT_SECONDS) == 0
