package sootline.store;

import java.nio.file.Path;

/**
 * Where and for whom records are stored.
 *
 * @param quotaBytes the most that the database and its log may take
 * @param simulated whether any source is simulated, which every record then says
 */
public record StoreSettings(Path folder, String device, long quotaBytes, boolean simulated) {}
