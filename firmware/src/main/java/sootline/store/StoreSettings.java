package sootline.store;

import java.nio.file.Path;

/**
 * Where and for whom records are stored.
 *
 * @param quotaBytes the most that the database and its log may take
 * @param simulated whether any source is simulated, which every record then says
 * @param keepFormat whether an older release may yet have to open the database, which is then not
 *     migrated
 */
public record StoreSettings(
    Path folder, String device, long quotaBytes, boolean simulated, boolean keepFormat) {
  public StoreSettings(Path folder, String device, long quotaBytes, boolean simulated) {
    this(folder, device, quotaBytes, simulated, false);
  }
}
