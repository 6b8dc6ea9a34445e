"""Reads a unit's registers over Modbus TCP on loopback, tries a write, and prints JSON."""

import json
import struct
import sys

from pymodbus.client import ModbusTcpClient

COUNT = 20


def main(port: int) -> None:
    client = ModbusTcpClient("127.0.0.1", port=port)
    client.connect()
    words: list[int] = client.read_input_registers(0, count=COUNT, slave=1).registers
    answer = {
        "input": words,
        "holding": client.read_holding_registers(0, count=COUNT, slave=1).registers,
        "opacity": str(struct.unpack(">f", struct.pack(">2H", *words[14:16]))[0]),
        "write_exception": client.write_register(2, 0, slave=1).exception_code,
    }
    client.close()
    print(json.dumps(answer))


if __name__ == "__main__":
    main(int(sys.argv[1]))
