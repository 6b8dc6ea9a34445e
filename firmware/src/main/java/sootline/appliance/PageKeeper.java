package sootline.appliance;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.panel.Panel;
import sootline.provisioning.PanelSettings;

/** Keeps the page served: where it is wanted, or else where it was, or at its spare address. */
final class PageKeeper implements AutoCloseable {
  private final Slot<PanelSettings, Panel> page;
  private final Consumer<String> onFailure;
  private Optional<String> trouble = Optional.empty();

  /** {@code onFailure} hears why the page could not move. */
  PageKeeper(Function<PanelSettings, Panel> start, Consumer<String> onFailure) {
    page = new Slot<>(start, Panel::close);
    this.onFailure = onFailure;
  }

  /** Starts the page, and returns its address. */
  String open(PanelSettings wanted, Supplier<Optional<PanelSettings>> spare) {
    try {
      page.hold(Optional.of(wanted));
    } catch (BadInput e) {
      PanelSettings place = spare.get().orElseThrow(() -> e);
      bear(e);
      // Only the address gives way, never HTTPS.
      page.hold(
          Optional.of(
              new PanelSettings(place.host(), place.port(), wanted.hostNames(), wanted.https())));
    }
    return page.running().orElseThrow().url();
  }

  Optional<PanelSettings> place() {
    return page.settings();
  }

  /** Why the page is not where it is wanted. */
  Optional<String> trouble() {
    return trouble;
  }

  /** Whether a page that is not where it is wanted could go there now. */
  boolean couldReturnTo(PanelSettings wanted) {
    if (trouble.isEmpty()) {
      return false;
    }
    try {
      Panel.requireServable(wanted, place());
      return true;
    } catch (BadInput e) {
      trouble = Optional.of(String.valueOf(e.getMessage()));
      return false;
    }
  }

  void moveTo(PanelSettings wanted) {
    Optional<PanelSettings> former = place();
    try {
      if (trouble.isPresent()) {
        Panel.requireServable(wanted, former);
      }
      page.hold(Optional.of(wanted));
      trouble = Optional.empty();
    } catch (BadInput e) {
      bear(e);
      stayAt(former);
      onFailure.accept(String.valueOf(e.getMessage()));
    }
  }

  private void stayAt(Optional<PanelSettings> former) {
    try {
      page.hold(former);
    } catch (BadInput e) {
      bear(e);
    }
  }

  private void bear(BadInput fault) {
    Logger.warn("{}", fault.getMessage());
    trouble = Optional.of(String.valueOf(fault.getMessage()));
  }

  @Override
  public void close() {
    page.close();
  }
}
