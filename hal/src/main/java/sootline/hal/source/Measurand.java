package sootline.hal.source;

import java.util.function.DoubleUnaryOperator;
import sootline.input.Setting;
import sootline.input.Table;

/** What a smoke meter's number stands for. */
public enum Measurand {
  OPACITY,
  TRANSMITTANCE,
  /** The light absorption coefficient, per metre. */
  K;

  public static final Setting KEY =
      Setting.choice("quantity", "The smoke number is", Measurand.class).usually(OPACITY);

  /** Reads {@code quantity} from the table that describes a channel. */
  public static Measurand of(Table signal, Channel channel) {
    if (KEY.isIn(signal) && !channel.isOpacity()) {
      throw KEY.error(signal, "applies only to an opacity channel; remove it");
    }
    return KEY.choiceIn(signal, Measurand.class);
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
