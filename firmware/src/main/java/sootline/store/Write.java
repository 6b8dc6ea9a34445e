package sootline.store;

import java.sql.SQLException;

/**
 * A change that commits whole or not at all. It runs on the storage thread, and again if its commit
 * fails, so it must use only values that no longer change. One that throws is set aside.
 */
@FunctionalInterface
public interface Write {
  void apply(Transaction transaction) throws SQLException;
}
