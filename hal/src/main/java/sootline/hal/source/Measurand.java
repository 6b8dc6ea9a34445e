package sootline.hal.source;

import java.util.function.DoubleUnaryOperator;
import sootline.input.Table;

/** What a smoke meter's number stands for. */
public enum Measurand {
  OPACITY,
  TRANSMITTANCE,
  /** The light absorption coefficient, per metre. */
  K;

  /** Reads {@code quantity} from the table that describes a channel. */
  public static Measurand of(Table signal, Channel channel) {
    if (signal.has("quantity") && !channel.isOpacity()) {
      throw signal.error("quantity", "applies only to an opacity channel; remove it");
    }
    return signal.choice("quantity", Measurand.class).orElse(OPACITY);
  }

  /** The conversion to percent opacity: N = 100 − T, or N = 100 (1 − e^(−kL)). */
  public DoubleUnaryOperator toOpacity(Table source) {
    return switch (this) {
      case OPACITY -> DoubleUnaryOperator.identity();
      case TRANSMITTANCE -> percent -> 100 - percent;
      case K -> {
        double pathM =
            SourceSettings.pathLengthM(source)
                .orElseThrow(
                    () -> source.missing("path_length_m", "k needs it to become an opacity"));
        yield perM -> -100 * Math.expm1(-perM * pathM);
      }
    };
  }
}
