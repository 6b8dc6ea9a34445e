package sootline.web;

/**
 * Whose pages these are, for the words of a refusal.
 *
 * @param noun "unit" or "server"
 * @param index the path of the first page
 * @param hostNames where further host names are given
 */
public record Owner(
    String noun,
    String index,
    String passwordCommand,
    String tokenCommand,
    String hostNames,
    String manual) {
  static final Owner UNIT =
      new Owner(
          "unit",
          "/index.html",
          "sootline provision password --config FILE",
          "sootline provision token --config FILE",
          "panel.host_names in its configuration",
          "docs/http-api.md");
}
