package sootline.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sootline.calibration.Calibration;
import sootline.calibration.Filter;
import sootline.calibration.FilterSet;
import sootline.calibration.Meter;
import sootline.calibration.Order;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.input.Table;
import sootline.smoke.Channels;

/** The commands that check the meters. What a check is for follows from the state of the test. */
final class CheckDesk {
  private final Calibration calibration;
  private final TestDesk tests;
  private final AutoCheck auto;
  private final Readiness readiness;
  private final Clock clock;

  CheckDesk(
      Calibration calibration, TestDesk tests, AutoCheck auto, Readiness readiness, Clock clock) {
    this.calibration = calibration;
    this.tests = tests;
    this.auto = auto;
    this.readiness = readiness;
    this.clock = clock;
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("zero", request -> begin(Target.ZERO, request));
    catalogue.add("span", request -> begin(Target.SPAN, request));
    catalogue.add("filter", request -> begin(Target.of(filter(request.arguments())), request));
    catalogue.add("auto-check", this::autoCheck);
    catalogue.add("cancel-check", this::cancel);
    catalogue.add("set-filters", this::setFilters);
  }

  private Filter filter(Table arguments) {
    FilterSet set = calibration.filters();
    String known = set.filters().stream().map(Filter::serial).collect(Collectors.joining(", "));
    String cure = known.isEmpty() ? "enter the filter set first" : "give one of " + known;
    return set.find(arguments.requireText("serial", cure))
        .orElseThrow(() -> arguments.error("serial", "is not in the filter set; " + cure));
  }

  private void begin(Target target, Request request) {
    List<Meter> all = calibration.meters();
    if (all.isEmpty()) {
      throw new NotNow("no source gives opacity; " + Readiness.ADD_A_SOURCE);
    }
    // A filter is in one beam at a time; clean air and covers can be in all of them.
    int number = request.arguments().whole("meter", 1, Channels.MOST_METERS, all.get(0).number());
    if (all.stream().noneMatch(meter -> meter.number() == number)) {
      throw request
          .arguments()
          .error(
              "meter",
              "is "
                  + number
                  + "; this unit has "
                  + all.stream()
                      .map(meter -> String.valueOf(meter.number()))
                      .collect(Collectors.joining(", ")));
    }
    boolean every = target.filter() == null && !request.arguments().has("meter");
    boolean itself = target.equals(Target.ZERO) && request.arguments().flag("itself", false);
    request.arguments().rejectUnknown();
    readiness.requireStorage();
    auto.requireIdle();
    Optional<LiveTest> test = tests.test();
    Stage stage = test.map(running -> running.stageOf(target)).orElse(Stage.BEFORE);
    List<Meter> meters =
        all.stream()
            .filter(meter -> every || meter.number() == number)
            .filter(
                meter ->
                    stage != Stage.AFTER || test.get().needs().contains(new Need(meter, target)))
            .toList();
    if (meters.isEmpty()) {
      throw new NotNow(
          "the drift check has that reading, or needs none; see the needs in the status");
    }
    long now = clock.nanos();
    if (itself && test.isPresent()) {
      throw new NotNow("the meter's own zero would hide its drift; make a plain zero");
    } else if (itself) {
      calibration.requireIdle();
      auto.beginOwnZero(meters, request.who(), now);
    } else {
      calibration.begin(
          new Order(target, stage, meters, request.who(), test.map(LiveTest::rules)), now);
    }
    test.filter(LiveTest::recording).ifPresent(running -> running.beginRecheck(meters, now));
    request.answer().put("stage", Table.word(stage));
  }

  private void autoCheck(Request request) {
    request.arguments().rejectUnknown();
    requireNoTest();
    calibration.requireIdle();
    auto.requireIdle();
    auto.begin(request.who(), clock.nanos());
  }

  private void cancel(Request request) {
    request.arguments().rejectUnknown();
    auto.cancel();
    calibration.cancel("Cancelled by " + request.who(), clock.nanos());
  }

  private void setFilters(Request request) {
    FilterSet set = FilterSet.of(request.arguments());
    request.arguments().rejectUnknown();
    requireNoTest();
    calibration.setFilters(set, request.who());
  }

  private void requireNoTest() {
    readiness.requireStorage();
    if (tests.test().isPresent()) {
      throw new NotNow("a test is under way; finish it first");
    }
  }
}
