// A meter's live reading.
import { h } from "../ui/dom.js";
import { fixed, words } from "../ui/format.js";
import { badge, figure, number } from "../ui/widgets.js";
import { said } from "../ui/wording.js";
import { link } from "../unit/stream.js";

/** @param {Channel | undefined} channel */
export function quality(channel) {
  if (!link.live) return badge("idle", "Not live");
  if (channel?.quality === "ok") return badge("good", "Live");
  return channel?.quality === "fault" ? badge("bad", "Fault") : badge("warn", "Stale");
}

/**
 * @param {Status} status
 * @param {Meter} meter
 */
export function reading(status, meter) {
  const channel = status.channels[meter.channel];
  const path = `${fixed(meter.standard_path_m * 1000, 0)} mm`;
  return [
    h(
      "div.heading",
      h("h2", words(meter.channel)),
      meter.flagged && badge("bad", "Failed a check"),
      quality(channel),
    ),
    h("p.hero", number(fixed(channel?.value, 1), "%")),
    channel?.reason && h("p", said(channel.reason)),
    h(
      "div.figures",
      figure("k", fixed(meter.k_per_m, 2), "m⁻¹"),
      figure(`At ${path}`, fixed(meter.standard_opacity, 1), "%"),
      figure("Peak", fixed(meter.peak, 1), "%"),
    ),
    meter.path_length_m == null &&
      h(
        "small",
        "k and the standard path need the meter's optical path length, from its settings.",
      ),
  ];
}
