package org.yearclass.files.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.yearclass.core.testing.Prerequisites;

/** Headless Chromium with its network switched off, for opening reports as a reader would. */
public final class Browser implements AutoCloseable {
  /** Held so that its level lasts: Selenium warns of a debugging protocol that is not used here. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  public Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisites.program("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1280,1000");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Prerequisites.program("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
    ChromiumNetworkConditions network = new ChromiumNetworkConditions();
    network.setOffline(true);
    driver.setNetworkConditions(network);
  }

  /** Opens a page, which must draw itself to the end with nothing on the console. */
  public void open(Path page) {
    driver.get(page.toUri().toString());
    assertDrawn();
  }

  /** Loads the page again at its present address. */
  public void reload() {
    awaitAddress();
    driver.navigate().refresh();
    assertDrawn();
  }

  /** Follows the page's present address in a new document, as one who was sent it would. */
  public void followOwnAddress() {
    awaitAddress();
    String address = Objects.requireNonNull(driver.getCurrentUrl());
    driver.get("about:blank");
    driver.get(address);
    assertDrawn();
  }

  /** A page writes its choices after a shorter pause, and its timers go off in order. */
  private void awaitAddress() {
    driver.executeAsyncScript("setTimeout(arguments[0], 200)");
  }

  private void assertDrawn() {
    assertThat(console()).isEmpty();
    assertThat(script("return document.body.dataset.ready")).isEqualTo("true");
  }

  /** Lays pages out for a screen of a given width, such as a phone's. */
  public void setWidth(int pixels) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /** The pages that a report's brief fills, on A4 and on Letter. It removes the other sections. */
  public List<Long> printedPages() {
    script("document.querySelectorAll('#brief ~ *').forEach(each => each.remove())");
    return Stream.of(List.of(8.27, 11.69), List.of(8.5, 11.0))
        .map(
            inches ->
                Map.<String, Object>of("paperWidth", inches.get(0), "paperHeight", inches.get(1)))
        .map(
            paper -> String.valueOf(driver.executeCdpCommand("Page.printToPDF", paper).get("data")))
        .map(data -> new String(Base64.getDecoder().decode(data), StandardCharsets.ISO_8859_1))
        .map(pdf -> Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
        .toList();
  }

  /** What was written to the console since the last call. */
  public List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  public Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** The text of every element that a CSS selector finds. */
  public List<String> texts(String selector) {
    Object found =
        script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)",
            selector);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  /** Clicks the first element that a CSS selector finds and whose text starts as given. */
  public void click(String selector, String text) {
    int at = texts(selector).stream().map(found -> found.startsWith(text)).toList().indexOf(true);
    assertThat(at).as("a %s that reads %s", selector, text).isNotNegative();
    WebElement element = driver.findElements(By.cssSelector(selector)).get(at);
    script(
        "(arguments[0].closest('select') ?? arguments[0]).scrollIntoView({block: 'center'})",
        element);
    element.click();
  }

  /**
   * Types into the first element that a CSS selector finds. The keys bear the times of a quick
   * typist, so a slow machine does not end a menu's search between two of them.
   */
  public void type(String selector, String text) {
    script("document.querySelector(arguments[0]).focus()", selector);
    double start = System.currentTimeMillis() / 1000.0;
    for (int at = 0; at < text.length(); at++) {
      driver.executeCdpCommand(
          "Input.dispatchKeyEvent",
          Map.of(
              "type", "char", "text", text.substring(at, at + 1), "timestamp", start + 0.01 * at));
    }
  }

  /** Rests the mouse on the middle of the first element that a CSS selector finds. */
  public void pointAt(String selector) {
    WebElement element = driver.findElement(By.cssSelector(selector));
    script("arguments[0].scrollIntoView({block: 'center'})", element);
    new Actions(driver).moveToElement(element).pause(Duration.ofMillis(200)).perform();
  }

  /** Clicks a button, and gives the text of the one file that it saves into an empty folder. */
  public String download(String selector, String text, Path folder) throws IOException {
    return new String(downloadBytes(selector, text, folder), StandardCharsets.UTF_8);
  }

  /** The same as bytes. */
  public byte[] downloadBytes(String selector, String text, Path folder) throws IOException {
    Path saved = save(selector, text, folder);
    byte[] content = Files.readAllBytes(saved);
    Files.delete(saved);
    return content;
  }

  /** Clicks a button, and gives the one file that it saves into an empty folder. */
  public Path save(String selector, String text, Path folder) throws IOException {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    click(selector, text);
    for (int attempt = 0; attempt < 1200; attempt++) {
      try (Stream<Path> files = Files.list(folder)) {
        Optional<Path> saved =
            files
                .filter(
                    file ->
                        file.toString().matches(".*\\.(csv|svg|png)") && file.toFile().length() > 0)
                .findFirst();
        if (saved.isPresent()) {
          return saved.get();
        }
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    throw new AssertionError("nothing was saved");
  }

  @Override
  public void close() {
    driver.quit();
  }
}
