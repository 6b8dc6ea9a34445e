"""Serves units 7 and 8 with pymodbus: `modbus_slave.py rtu DEVICE` or `modbus_slave.py tcp PORT`.

Holding registers 0, 10, 20 and 30 have a float in the orders ABCD, CDAB, BADC and DCBA: 12.3 in
unit 7 and 45.6 in unit 8. Input register 0 has -25 as an int16, and 1 the code 0x7FFF.
"""

import asyncio
import sys

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.payload import BinaryPayloadBuilder
from pymodbus.server import StartAsyncSerialServer, StartAsyncTcpServer
from pymodbus.transaction import ModbusRtuFramer


def floats(value: float) -> list[int]:
    registers: list[int] = []
    for byte_order in (Endian.Big, Endian.Little):
        for word_order in (Endian.Big, Endian.Little):
            builder = BinaryPayloadBuilder(byteorder=byte_order, wordorder=word_order)
            builder.add_32bit_float(value)
            registers += builder.to_registers() + [0] * 8
    return registers


async def serve(kind: str, place: str) -> None:
    units = {
        unit: ModbusSlaveContext(
            hr=ModbusSequentialDataBlock(0, floats(value)),
            ir=ModbusSequentialDataBlock(0, [-25 & 0xFFFF, 0x7FFF]),
            zero_mode=True,
        )
        for unit, value in ((7, 12.3), (8, 45.6))
    }
    context = ModbusServerContext(slaves=units, single=False)
    if kind == "tcp":
        await StartAsyncTcpServer(context=context, address=("127.0.0.1", int(place)))
    else:
        server = await StartAsyncSerialServer(
            context=context, framer=ModbusRtuFramer, port=place, baudrate=9600, defer_start=True
        )
        await server.start()
        await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(serve(sys.argv[1], sys.argv[2]))
