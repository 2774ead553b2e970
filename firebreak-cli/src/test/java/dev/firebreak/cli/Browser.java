package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, which opens reports from files. Both programs are named, so that Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    static final String INSTALLED = "dev.firebreak.cli.Browser#isInstalled";

    private static final Path CHROMIUM = Path.of(System.getProperty("chromium", "/usr/bin/chromium"));
    private static final Path DRIVER = Path.of(System.getProperty("chromedriver", "/usr/bin/chromedriver"));
    /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static final int MOST_POLLS = 1200;

    private final Path folder;
    private final ChromeDriver driver;
    private final List<String> opened = new ArrayList<>();

    /** Starts a browser that keeps its pages and downloads in a folder. */
    Browser(Path folder) {
        this.folder = folder;
        SELENIUM_LOG.setLevel(Level.SEVERE);
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary(CHROMIUM.toFile())
                .addArguments(
                        "--headless=new",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-pings",
                        "--host-resolver-rules=MAP * ~NOTFOUND")
                .setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        if (isRoot()) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.toFile())
                        .build(),
                options);
        resize(1280);
        // Forget what the browser's own start page did.
        driver.get("about:blank");
        problems();
    }

    private static boolean isRoot() {
        return !System.getProperty("os.name").startsWith("Windows") && new UnixSystem().getUid() == 0;
    }

    static boolean isInstalled() {
        boolean installed = Files.isExecutable(CHROMIUM) && Files.isExecutable(DRIVER);
        if (!installed) {
            System.out.println("[WARNING] Skipping the browser tests of the reports: they need " + CHROMIUM + " and "
                    + DRIVER + ". Install chromium and chromium-driver, or give -Dchromium=PATH -Dchromedriver=PATH.");
        }
        return installed;
    }

    /** Runs a command, opens its report, and returns its JSON. */
    JsonNode report(String input, String command) {
        Path page = folder.resolve("report-" + opened.size() + ".html");
        JsonNode json = Run.with(input, command + " --json --html " + page).json();
        open(page);
        return json;
    }

    JsonNode report(String command) {
        return report("", command);
    }

    void open(Path page) {
        opened.add(page.toUri().toString());
        driver.get(page.toUri().toString());
        settle();
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        settle();
    }

    /** Waits until what was asked for has been drawn. */
    void settle() {
        driver.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(arguments[0])))");
    }

    Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return texts(find("html"), selector);
    }

    List<String> texts(WebElement within, String selector) {
        List<?> found = (List<?>) script(
                "return [...arguments[0].querySelectorAll(arguments[1])].map(each => each.textContent)",
                within,
                selector);
        return found.stream().map(String::valueOf).toList();
    }

    /** Returns the figure or table whose title starts like this. */
    WebElement block(String title) {
        return driver.findElement(By.xpath("//figure[starts-with(.//h3, \"" + title + "\")]"));
    }

    Drawn drawn(String title) {
        settle();
        return new Drawn(json((String) script(Drawn.script(), block(title))));
    }

    /** Moves the mouse onto a part of a block, and returns the texts of the tooltip. */
    List<String> tooltip(WebElement block, String selector) {
        WebElement part = block.findElement(By.cssSelector(selector));
        script("arguments[0].scrollIntoView({block: 'center'})", block);
        new Actions(driver).moveToElement(part).perform();
        for (int poll = 0; poll < MOST_POLLS && texts(block, ".tip").isEmpty(); poll++) {
            settle();
        }
        return texts(block, ".tip :is(b, span)");
    }

    /** Clicks a block's button, and returns the text of the file that the browser saves. */
    String save(WebElement block, String fileName) throws IOException {
        Path file = folder.resolve(fileName);
        block.findElement(By.cssSelector("[data-save=" + fileName.substring(fileName.lastIndexOf('.') + 1) + "]"))
                .click();
        for (int poll = 0; poll < MOST_POLLS && !(Files.exists(file) && Files.size(file) > 0); poll++) {
            settle();
        }
        String text = Files.readString(file);
        Files.delete(file);
        return text;
    }

    /** Returns the console's errors and warnings, and the requests for anything but the pages, since the last call. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        driver.manage().logs().get(LogType.BROWSER).forEach(entry -> problems.add("console: " + entry.getMessage()));
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = json(entry.getMessage()).get("message");
            String address = event.at("/params/request/url").asText();
            if (event.get("method").asText().equals("Network.requestWillBeSent")
                    && !opened.contains(address)
                    && !address.matches("(data|blob):.*")) {
                problems.add("request: " + address);
            }
        }
        return problems;
    }

    /** Checks that every figure was drawn, and that nothing sticks out sideways. */
    void checkLayout() {
        assertThat(
                        script(
                                "return [...document.querySelectorAll('.block')].filter(block => !block.querySelector('svg text, table')).length"))
                .isEqualTo(0L);
        assertThat(script("return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L);
        assertThat(texts("h1, .lead, dd, figcaption, svg text, td, output"))
                .noneMatch(text -> text.matches(".*(NaN|Infinity|undefined|null).*"));
    }

    private static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
