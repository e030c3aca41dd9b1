package io.warpfront.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/**
 * A headless Chromium without WebGL, shared by the tests of a class. It starts with the first page
 * that is opened, which skips the test if there is no browser. A test fails if its pages wrote to
 * the console or asked for anything but themselves. What they stored is cleared after each test.
 *
 * <pre>{@code
 * @RegisterExtension static final Browser BROWSER = new Browser();
 * }</pre>
 */
public final class Browser implements AfterEachCallback, AfterAllCallback, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final List<String> opened = new ArrayList<>();
  private ChromeDriver driver;

  /** Opens a page from disk in a light window that is 1440 pixels wide. */
  public void open(Path page) {
    open(page, 1440, "light");
  }

  /** Opens a page in a window of some width, with the colour scheme "light" or "dark". */
  public void open(Path page, int width, String scheme) {
    if (driver == null) {
      driver = start();
    }
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1100, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    driver.get(page.toUri().toString());
    opened.add(driver.getCurrentUrl());
  }

  /** The element that has the focus. */
  public WebElement focus() {
    return driver.switchTo().activeElement();
  }

  /** The texts of all elements that a CSS selector finds. */
  public List<String> texts(String selector) {
    return findAll(selector).stream().map(WebElement::getText).toList();
  }

  /** Replaces what a field holds, and leaves it. */
  public void type(String field, Object value) {
    find(field).sendKeys(Keys.chord(Keys.CONTROL, "a"), value.toString(), Keys.TAB);
  }

  /** What a field holds. */
  public String value(String field) {
    return find(field).getDomProperty("value");
  }

  /** The first element that a CSS selector finds. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public List<WebElement> findAll(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** Runs the body of a function in the page, and gives what it returns. */
  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The mouse and the keyboard. */
  public Actions hands() {
    return new Actions(driver, Duration.ZERO);
  }

  /** Clicks a button, and waits for the file that it hands over to arrive at {@code expected}. */
  public Path download(String button, Path expected) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", expected.getParent().toString()));
    find(button).click();
    await("the download of " + expected, () -> expected.toFile().length() > 0);
    return expected;
  }

  /** Waits for something that the page does in its own time. */
  public void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left for %s", what).isPositive();
      driver.executeAsyncScript("requestAnimationFrame(arguments[0])");
    }
  }

  /** What was written to the console, and what was requested, since the last call. */
  List<String> complaints() {
    Stream<String> console = log(LogType.BROWSER).map(message -> "console: " + message);
    Stream<String> requests =
        log(LogType.PERFORMANCE)
            .map(Browser::parse)
            .filter(event -> event.path("method").asText().equals("Network.requestWillBeSent"))
            .map(event -> event.at("/params/request/url").asText())
            .filter(url -> !opened.contains(url) && !url.matches("(data|blob):.*"))
            .map(url -> "request: " + url);
    return Stream.concat(console, requests).toList();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      List<String> complaints = complaints();
      run("if (location.protocol === 'file:') localStorage.clear()");
      // A page that still plays would take a core from the next test.
      driver.get("about:blank");
      assertThat(complaints).isEmpty();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    close();
  }

  @Override
  public void close() {
    if (driver != null) {
      driver.quit();
      driver = null;
    }
  }

  private static ChromeDriver start() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Needs.program("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-3d-apis",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Needs.program("chromedriver").toFile())
            .build(),
        options);
  }

  private Stream<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage);
  }

  private static JsonNode parse(String entry) {
    try {
      return new ObjectMapper().readTree(entry).path("message");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
