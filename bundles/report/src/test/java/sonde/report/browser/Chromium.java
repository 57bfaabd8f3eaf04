package sonde.report.browser;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import sonde.text.Json;

/** A headless Chromium that opens pages from a folder, and tells what they did. */
final class Chromium implements AutoCloseable {
    private final Path folder;
    private final ChromeDriver driver;
    private String address = "";

    Chromium(Path folder) {
        this.folder = folder;
        ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        // Chromium will not start its sandbox as root.
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build();
        driver = new ChromeDriver(service, options);
    }

    /** Selenium would download a program that it is not given. */
    private static File program(String name) {
        String given = System.getProperty("sonde." + name);
        if (given != null) {
            return new File(given);
        }
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(directory -> new File(directory, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        name + " is not on PATH. Install it, or give its path as -Dsonde." + name));
    }

    /** Opens a page in a window so many pixels wide, and forgets what earlier pages did. */
    void open(String html, int width) throws IOException {
        driver.get("about:blank");
        resize(width);
        errors();
        requests();
        Path file = Files.writeString(Files.createTempFile(folder, "report", ".html"), html);
        address = file.toUri().toString();
        driver.get(address);
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Lays a finger on the middle of an element, and lifts it. */
    void tap(String selector) {
        List<?> at = (List<?>) driver.executeScript(
                "arguments[0].scrollIntoView({block: 'nearest'}); const box = arguments[0].getBoundingClientRect();"
                        + " return [box.x + box.width / 2, box.y + box.height / 2]",
                find(selector));
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        Map<String, Object> finger = Map.of("x", at.get(0), "y", at.get(1));
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", List.of(finger)));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }

    /** The text of each page, on paper of so many inches. */
    List<String> print(double width, double height) throws IOException {
        Object pdf = driver.executeCdpCommand("Page.printToPDF", Map.of("paperWidth", width, "paperHeight", height))
                .get("data");
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(Base64.getDecoder().decode((String) pdf))) {
            PDFTextStripper text = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(document));
            }
        }
        return pages;
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Errors and warnings on the console, which include whatever the page's policy refused to fetch. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Every address that the page asked for, other than its own and data that it holds. */
    List<String> requests() {
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = field(Json.parse(entry.getMessage()), "message");
            if (field(event, "method").equals("Network.requestWillBeSent")) {
                requests.add((String) field(field(field(event, "params"), "request"), "url"));
            }
        }
        requests.removeIf(url -> url.equals(address) || url.startsWith("data:"));
        return requests;
    }

    private static Object field(Object object, String name) {
        return ((Map<?, ?>) object).get(name);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
