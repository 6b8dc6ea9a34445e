package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The machine's Chromium, worked as a technician would: by the words on the screen. */
public final class Browser implements AutoCloseable {
  /** Selenium warns that it has no DevTools bindings for this browser; none are used. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  public final ChromeDriver driver;

  public Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium"))
            .addArguments(
                "--headless",
                "--lang=en-US",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setAcceptInsecureCerts(true).setScriptTimeout(StartedUnit.PATIENCE);
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    become(360, "light");
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("install Debian's chromium and chromium-driver"))
        .toFile();
  }

  void become(int widthPx, String theme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", widthPx, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
  }

  void logIn(StartedUnit unit, String name) {
    logIn(unit.url(), name);
  }

  void logIn(String url, String name) {
    driver.get(url + "/#/login");
    type("Your name", name);
    type("The unit's password", StartedUnit.PASSWORD + "\n");
    see("Log out");
  }

  String text() {
    return String.valueOf(driver.executeScript("return document.body.innerText"));
  }

  public void see(String... words) {
    soon(() -> assertThat(text()).contains(words));
  }

  void miss(String words) {
    soon(() -> assertThat(text()).doesNotContain(words));
  }

  /** Presses the last control with these words, which is the one in a dialog if that is open. */
  public void press(String words) {
    String control =
        "(//button|//a|//summary)[.=\"%1$s\" or b=\"%1$s\" or @aria-label=\"%1$s\"][last()]";
    try {
      soon(() -> inView(By.xpath(control.formatted(words))).click());
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("Cannot press " + words + " on this screen:\n" + text(), e);
    }
  }

  /**
   * Presses Measure once the page has heard that the exhaust is out of the beam, and so asks
   * nothing.
   */
  void measure() {
    soon(
        () -> {
          driver
              .findElements(By.xpath("//dialog[@open]//button[.='Go back']"))
              .forEach(WebElement::click);
          inView(By.xpath("//button[.='Measure']")).click();
          assertThat(driver.findElements(By.cssSelector("dialog[open]"))).isEmpty();
        });
  }

  WebElement field(String label) {
    return inView(By.xpath("//*[@id=(//label[.=\"" + label + "\"])[1]/@for]"));
  }

  public void type(String label, String text) {
    soon(
        () -> {
          field(label).clear();
          field(label).sendKeys(text);
        });
  }

  void chooseUnit(String label, String symbol) {
    String option = "//select[@aria-label=\"Unit of %s\"]/option[.=\"%s\"]";
    soon(() -> inView(By.xpath(option.formatted(label, symbol))).click());
  }

  /** Waits for a field to hold a value, whether or not it is folded away. */
  void holds(String label, String value) {
    soon(() -> assertThat(field(label).getDomProperty("value")).isEqualTo(value));
  }

  /** Waits for a field to show a problem of its own. */
  void faults(String label, String words) {
    soon(
        () ->
            assertThat(
                    driver
                        .findElement(
                            By.id(
                                String.valueOf(field(label).getDomAttribute("aria-errormessage"))))
                        .getText())
                .contains(words));
  }

  /** Whether all of an element is in the window, as that is now scrolled. */
  boolean shows(String selector) {
    return Boolean.TRUE.equals(
        driver.executeScript(
            "const box = document.querySelector(arguments[0])?.getBoundingClientRect();"
                + "return box?.top >= 0 && box.bottom <= innerHeight",
            selector));
  }

  /** Saves the top of the screen for the docs, in the folder that {@code -Dpictures} names. */
  void picture(String name) throws IOException {
    picture(name, "body");
  }

  /** The same, from a little above an element. */
  void picture(String name, String selector) throws IOException {
    String folder = System.getProperty("pictures");
    if (folder != null) {
      String simulator =
          "(document.querySelector('.simulator')?.parentNode.style ?? {}).display = ";
      driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", true));
      driver.executeScript(
          simulator
              + "'none'; scrollBy(0, document.querySelector(arguments[0]).getBoundingClientRect().top - 170)",
          selector);
      Files.write(Path.of(folder, name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
      driver.executeScript(simulator + "''");
      become(360, "light");
    }
  }

  void choose(String label, String option) {
    soon(() -> field(label).findElement(By.xpath("option[.=\"" + option + "\"]")).click());
  }

  private WebElement inView(By place) {
    WebElement element = driver.findElement(place);
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  /** The console's errors since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Chromium logs each refused request. This takes one that a test has provoked, and no other. */
  void expectRefusal(int status) {
    assertThat(errors()).singleElement().asString().contains("status of " + status);
  }

  void soon(ThrowingRunnable step) {
    await()
        .atMost(StartedUnit.PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInSameThread()
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .untilAsserted(step);
  }

  /** Fails if the console holds an error that no test has taken. */
  @Override
  public void close() {
    try {
      assertThat(errors()).isEmpty();
    } finally {
      driver.quit();
    }
  }
}
