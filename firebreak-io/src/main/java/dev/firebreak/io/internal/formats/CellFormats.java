package dev.firebreak.io.internal.formats;

import dev.firebreak.io.internal.text.Numerals;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Tells a workbook's dates from its numbers, which differ only in their format. */
final class CellFormats {
    /** What a format shows a number as. */
    enum Shown {
        NUMBER,
        DATE,
        CLOCK,
        LENGTH
    }

    private static final double MILLIS_IN_A_DAY = 86_400_000;

    /** The last day of the year 9999. */
    private static final double LAST_DAY = 2_958_465;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");

    private final boolean from1904;
    private final Map<String, String> codes = new HashMap<>();
    private final List<Shown> styles = new ArrayList<>();

    CellFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            boolean isCodes = xml.is("numFmts");
            boolean isStyles = xml.is("cellXfs");
            while (xml.nextChild()) {
                String id = xml.attribute("numFmtId", "0");
                if (isCodes) {
                    codes.put(id, xml.attribute("formatCode", ""));
                } else if (isStyles) {
                    styles.add(of(id));
                }
                xml.skip();
            }
        }
    }

    private Shown of(String id) {
        String code = codes.get(id);
        if (code == null) {
            // The built-in formats, with those for East Asian dates.
            if (id.matches("1[4-7]|22|2[7-9]|3[0146]|5[0-8]")) {
                return Shown.DATE;
            }
            if (id.matches("1[89]|2[01]|3[235]")) {
                return Shown.CLOCK;
            }
            return id.matches("4[5-7]") ? Shown.LENGTH : Shown.NUMBER;
        }
        String bare = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        // Hours in brackets, or minutes without hours, are a length of time.
        if (bare.contains("[")) {
            return Shown.LENGTH;
        }
        if (bare.matches(".*[yd].*") || (bare.contains("m") && !bare.matches(".*[hs].*"))) {
            return Shown.DATE;
        }
        if (bare.contains("h")) {
            return Shown.CLOCK;
        }
        return bare.contains("s") ? Shown.LENGTH : Shown.NUMBER;
    }

    Shown shown(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : Shown.NUMBER;
    }

    /** Returns a number of days as ISO text. */
    String asTime(double days, Shown shown) {
        if (!(days >= 0 && days < LAST_DAY)) {
            return Numerals.format(days);
        }
        // The count from 1900 has a 29 February that never was.
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30))
                .atStartOfDay()
                .plus(Duration.ofMillis(Math.round(days * MILLIS_IN_A_DAY)));
        return (shown == Shown.CLOCK && days < 1
                        ? DateTimeFormatter.ISO_LOCAL_TIME
                        : time.toLocalTime().equals(LocalTime.MIDNIGHT)
                                ? DateTimeFormatter.ISO_LOCAL_DATE
                                : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time);
    }
}
