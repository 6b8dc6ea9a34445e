package sootline.report;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes HTML and SVG. Every text and attribute value is escaped, so users' text stays text. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> unclosed = new ArrayDeque<>();

  /** Opens an element; the attributes are names and values in turn, and empty ones are left out. */
  Markup open(String tag, Object... attributes) {
    start(tag, attributes);
    unclosed.push(tag);
    out.append('>');
    return this;
  }

  Markup close() {
    String tag = unclosed.pop();
    out.append("</").append(tag).append(tag.equals("td") || tag.equals("th") ? ">" : ">\n");
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** A remark in small print, unless it is empty. */
  Markup aside(String text) {
    return text.isEmpty() ? this : element("p", text, "class", "aside");
  }

  /** An element with no content, such as a shape. */
  Markup empty(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>");
    return this;
  }

  Markup text(String text) {
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      switch (next) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.append(Character.isISOControl(next) ? ' ' : next);
      }
    }
    return this;
  }

  /** Only for text of our own, such as the style sheet. */
  Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Gives what has been written since the last call, and forgets it. */
  String drain() {
    String written = out.toString();
    out.setLength(0);
    return written;
  }

  /** Closes what is still open, and gives the whole. */
  String finish() {
    while (!unclosed.isEmpty()) {
      close();
    }
    return out.toString();
  }

  /** A place in a drawing, to a tenth of a pixel. */
  static String pixels(double place) {
    long tenths = Math.round(Math.abs(place) * 10);
    return (place < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  private void start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int at = 0; at < attributes.length; at += 2) {
      String value =
          attributes[at + 1] instanceof Double place
              ? pixels(place)
              : attributes[at + 1].toString();
      if (!value.isEmpty()) {
        out.append(' ').append(attributes[at]).append("=\"");
        text(value).raw("\"");
      }
    }
  }
}
