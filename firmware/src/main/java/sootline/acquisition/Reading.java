package sootline.acquisition;

import org.jspecify.annotations.Nullable;

/**
 * A channel's present state.
 *
 * @param value NaN unless the quality is {@code OK}: no reading is not zero
 * @param reason why it is not {@code OK}
 */
public record Reading(double value, Quality quality, @Nullable String reason) {
  /** Whether a channel can be believed. */
  public enum Quality {
    OK,
    STALE,
    FAULT
  }

  public boolean ok() {
    return quality == Quality.OK;
  }
}
