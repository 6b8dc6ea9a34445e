package sootline.server.intake;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sootline.evidence.Seal;
import sootline.server.data.UnitKeys;
import sootline.store.disk.Sql;

/**
 * The trusted keys in memory, so that signatures are checked while the last batch commits. A
 * transaction believes such a check only if the unit's keys have not changed since.
 */
final class KeyRing {
  private static final Keys NOT_AT_HAND = new Keys(-1, List.of());

  private final Map<String, Keys> byDevice = new ConcurrentHashMap<>();

  private record Keys(long trust, List<Seal> seals) {}

  Letter.Line check(String device, String line) {
    Keys keys = byDevice.getOrDefault(device, NOT_AT_HAND);
    return new Letter.Line(
        device, line, keys.trust, keys.seals.stream().anyMatch(seal -> seal.isOn(line)));
  }

  /** Whether a key that is trusted now has signed a line. */
  boolean signed(Sql sql, Letter.Line line, long trust) throws SQLException {
    if (trust == 0 || line.trust() == trust) {
      return trust > 0 && line.signed();
    }
    if (byDevice.getOrDefault(line.device(), NOT_AT_HAND).trust != trust) {
      List<Seal> seals =
          new UnitKeys(sql, line.device())
              .all().stream()
                  .filter(known -> known.trust() == UnitKeys.Trust.TRUSTED)
                  .map(known -> new Seal(known.key()))
                  .toList();
      byDevice.put(line.device(), new Keys(trust, seals));
    }
    return check(line.device(), line.text()).signed();
  }
}
