package sootline.plant;

import java.util.Map;
import java.util.TreeMap;
import sootline.smoke.Decimals;

/** Prometheus's text format. Every name gets the prefix {@code sootline_}. */
public final class MetricsText {
  public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final StringBuilder text = new StringBuilder();

  /** Adds one figure. NaN is left out, so that a graph has a gap and no zero. */
  public void add(String stem, String help, Number figure) {
    write(stem, help, Map.of("", figure));
  }

  /** Adds a figure for each value of a label. */
  public void add(String stem, String help, String label, Map<String, ? extends Number> figures) {
    Map<String, Number> all = new TreeMap<>();
    figures.forEach(
        (value, figure) -> {
          String safe = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
          all.put("{" + label + "=\"" + safe + "\"}", figure);
        });
    write(stem, help, all);
  }

  private void write(String stem, String help, Map<String, Number> figures) {
    String name = "sootline_" + stem;
    text.append("# HELP ").append(name).append(' ').append(help).append("\n# TYPE ").append(name);
    text.append(stem.endsWith("_total") ? " counter\n" : " gauge\n");
    figures.forEach(
        (labels, figure) -> {
          if (Double.isFinite(figure.doubleValue())) {
            text.append(name).append(labels).append(' ');
            text.append(Decimals.text(figure.doubleValue(), 6)).append('\n');
          }
        });
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
