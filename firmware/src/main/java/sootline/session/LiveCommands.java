package sootline.session;

import sootline.command.Catalogue;
import sootline.command.Request;
import sootline.smoke.Channels;
import sootline.smoke.Notch;

/** The commands to a test that is under way. */
record LiveCommands(TestDesk desk, Readiness readiness) {
  private static final int LONGEST_REASON = 200;

  void addTo(Catalogue catalogue) {
    catalogue.add("notch", this::notch);
    catalogue.add("undo-notch", request -> desk.withTest(request, LiveTest::undoNotch));
    catalogue.add("confirm", this::confirm);
    catalogue.add("stop", request -> desk.withTest(request, desk::stop));
    catalogue.add("finish", request -> desk.withTest(request, desk::conclude));
    catalogue.add("abort", this::abort);
  }

  private void notch(Request request) {
    String cure = "give low-idle, idle, db, or 1 to 8";
    String word = request.arguments().requireText("notch", cure);
    double code =
        desk.test()
            .flatMap(running -> running.notch(word.strip()))
            .or(() -> Notch.ofWord(word).map(notch -> (double) notch.code()))
            .orElseThrow(() -> request.arguments().error("notch", "is not a notch; " + cure));
    desk.withTest(request, running -> running.setNotch(code));
  }

  private void confirm(Request request) {
    String key = request.arguments().requireText("key", "give a doubt's confirm, from the status");
    int meter = request.arguments().whole("meter", 1, Channels.MOST_METERS, 0);
    readiness.requireStorage();
    desk.withTest(request, running -> running.confirm(key, meter, request.who()));
  }

  private void abort(Request request) {
    String reason =
        request
            .arguments()
            .text("reason")
            .filter(text -> !text.isBlank())
            .map(text -> ": " + text.substring(0, Math.min(LONGEST_REASON, text.length())))
            .orElse("");
    String words = "aborted by " + request.who() + reason;
    desk.withTest(
        request, running -> request.answer().put("checks_kept", desk.abort(running, words)));
  }
}
