package sootline.stack.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import sootline.stack.Explanation;
import sootline.stack.JudgedPeriod;
import sootline.stack.Slots;

/** Joins the periods that a report lists into episodes. */
final class Episodes {
  private final List<Episode> all = new ArrayList<>();
  private final Map<Episode.Kind, Integer> latest = new EnumMap<>(Episode.Kind.class);

  /** Adds some slots of a period. {@code sizePct} is NaN if it has no figure. */
  void add(Episode.Kind kind, long periodS, long slots, double sizePct, Explanation explanation) {
    if (slots == 0) {
      return;
    }
    long startS = periodS + (long) Long.numberOfTrailingZeros(slots) * Slots.SLOT_S;
    long endS = periodS + (64L - Long.numberOfLeadingZeros(slots)) * Slots.SLOT_S;
    long seconds = JudgedPeriod.seconds(slots);
    Integer place = latest.get(kind);
    Episode episode;
    if (place != null
        && all.get(place).endS() == startS
        && all.get(place).explanation().equals(explanation)) {
      Episode begun = all.get(place);
      episode =
          new Episode(
              kind, begun.startS(), endS, begun.seconds() + seconds, begun.sizesPct(), explanation);
      all.set(place, episode);
    } else {
      episode = new Episode(kind, startS, endS, seconds, new ArrayList<>(0), explanation);
      latest.put(kind, all.size());
      all.add(episode);
    }
    if (!Double.isNaN(sizePct)) {
      episode.sizesPct().add(sizePct);
    }
  }

  List<Episode> inOrder() {
    all.sort(Comparator.comparingLong(Episode::startS));
    return all;
  }
}
