package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds the screen that is open to the page's own words. Only a command to type may have keys. */
final class RawKeys {
  /** Such as {@code some_key}, {@code filters[3]}, {@code [[source]]} and {@code engine.egr}. */
  private static final Pattern KEY =
      Pattern.compile(
          "\\b[a-z][a-z\\d]*_[a-z]\\w*|\\w+\\[\\d+]|\\[[a-z.]+]|\\b[a-z]{3,}\\.(?!toml|csv|json|html|local|pem|txt)[a-z]{2,}\\w*");

  private static final String TEXT =
      """
      const copy = document.body.cloneNode(true);
      copy.querySelectorAll("code, noscript, textarea").forEach((each) => each.remove());
      copy.querySelectorAll("*").forEach((each) => each.append(" "));
      return copy.textContent;
      """;

  private RawKeys() {}

  /** It reads the folded parts too. */
  static void noneOn(Browser browser) {
    String text = String.valueOf(browser.driver.executeScript(TEXT));
    assertThat(KEY.matcher(text).results().map(MatchResult::group))
        .as("raw keys at %s, in: %s", browser.driver.getCurrentUrl(), text)
        .isEmpty();
  }
}
