package sootline.hal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of a source.
 *
 * @param error why it is not reading, with the cure; null while all is well
 * @param flags what the instrument says of itself, such as {@code dirty-optics}
 * @param dropped lines or frames thrown away as noise since the start
 */
public record Health(@Nullable String error, List<String> flags, long dropped) {
  public static final String WARMING_UP = "warming-up";
  public static final String ZEROING = "zeroing";
  public static final String REGISTER_AT_LIMIT = "register-at-limit";
  public static final Health GOOD = new Health(null, List.of(), 0);
}
