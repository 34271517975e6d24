"""A bare ATT client on an L2CAP socket. It stays at the smallest MTU, and pairs only if told to."""
import ctypes
import select
import socket
import struct

ATT_CHANNEL, LE_PUBLIC, SOL_BLUETOOTH, BT_SECURITY = 4, 1, 274, 4
ERROR, READ, WRITE, NOTIFICATION, INDICATION, CONFIRMATION, WRITE_COMMAND = 0x01, 0x0A, 0x12, 0x1B, 0x1D, 0x1E, 0x52
libc = ctypes.CDLL(None, use_errno=True)


class Client:
    def __init__(self, source, target, encrypted=False):
        self.socket = socket.socket(socket.AF_BLUETOOTH, socket.SOCK_SEQPACKET, socket.BTPROTO_L2CAP)
        self._with_address(libc.bind, source)
        self.socket.setsockopt(SOL_BLUETOOTH, BT_SECURITY, bytes([2 if encrypted else 1, 0]))
        self._with_address(libc.connect, target)

    def _with_address(self, call, text):  # Python's own addresses cannot name a channel.
        address = struct.pack("<HH6sHBx", socket.AF_BLUETOOTH, 0, bytes.fromhex(text.replace(":", ""))[::-1],
                              ATT_CHANNEL, LE_PUBLIC)
        if call(self.socket.fileno(), address, len(address)):
            raise OSError(ctypes.get_errno(), call.__name__)

    def receive(self, seconds):
        """The next response or notification, or None. The other end's own requests are turned down."""
        while select.select([self.socket], [], [], seconds)[0]:
            pdu = self.socket.recv(1024)
            if pdu[0] == INDICATION:
                self.socket.send(bytes([CONFIRMATION]))
            elif pdu[0] % 2 == 0:
                self.socket.send(bytes([ERROR, pdu[0], 0, 0, 0x06]))
            else:
                return pdu
        return None

    def send(self, opcode, handle, value=b""):
        self.socket.send(struct.pack("<BH", opcode, handle) + value)

    def request(self, opcode, handle, value=b""):
        self.send(opcode, handle, value)
        while (pdu := self.receive(120))[0] == NOTIFICATION:
            pass
        return pdu
