package sootline.hal.analog;

import java.util.function.IntToDoubleFunction;
import sootline.hal.board.SimulatedBoard;

/**
 * An MCP3008 or MCP3208, clock by clock: a start bit, four bits of input, a clock to sample, a zero
 * bit and the result. Until the zero bit its output floats, and a pull-up holds it high.
 */
public record Mcp3x08Twin(int bits, double referenceVolts, IntToDoubleFunction pinVolts)
    implements SimulatedBoard.SpiChip {

  @Override
  public byte[] transfer(byte[] sent) {
    byte[] reply = new byte[sent.length];
    int sinceStart = -1;
    int input = 0;
    int code = 0;
    for (int clock = 0; clock < 8 * sent.length; clock++) {
      int in = sent[clock / 8] >> (7 - clock % 8) & 1;
      sinceStart += sinceStart >= 0 || in == 1 ? 1 : 0;
      if (sinceStart >= 1 && sinceStart <= 4) {
        input = input << 1 | in;
      } else if (sinceStart == 5) {
        code = convert(input);
      }
      int place = bits + 6 - sinceStart;
      int out = sinceStart < 6 ? 1 : place < 0 ? 0 : code >> place & 1;
      reply[clock / 8] |= (byte) (out << (7 - clock % 8));
    }
    return reply;
  }

  private int convert(int input) {
    int pin = input & 7;
    double against = input >= 8 ? 0 : pinVolts.applyAsDouble(pin ^ 1);
    long code = Math.round((pinVolts.applyAsDouble(pin) - against) / referenceVolts * (1 << bits));
    return (int) Math.max(0, Math.min((1 << bits) - 1, code));
  }
}
