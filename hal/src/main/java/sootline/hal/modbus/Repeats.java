package sootline.hal.modbus;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Spots what may be a second copy of another read's reply, as a gateway's retry sends. Over RTU
 * only its contents give it away.
 */
final class Repeats {
  private final Map<RegisterRun, int[]> last = new HashMap<>();

  /** Whether a block has changed to just what another block last held. */
  boolean suspects(RegisterRun block, int[] words) {
    return !Arrays.equals(words, last.get(block))
        && last.entrySet().stream()
            .anyMatch(
                other ->
                    other.getKey().kind() == block.kind()
                        && Arrays.equals(words, other.getValue()));
  }

  void believe(RegisterRun block, int[] words) {
    last.put(block, words);
  }
}
