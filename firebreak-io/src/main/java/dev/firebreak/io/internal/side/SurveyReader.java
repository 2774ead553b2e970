package dev.firebreak.io.internal.side;

import dev.firebreak.generate.Survey;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a survey: a header, and for each respondent a name, their places with bars or semicolons between, and a count for each level of contact. */
public final class SurveyReader {
    private SurveyReader() {}

    public static List<Survey.Respondent> read(Path file) {
        return SideFiles.read(file, text -> {
            try (RowReader reader = SideFiles.rows(text)) {
                CellScanner header = reader.next();
                if (header == null || header.count() < 3 || !header.is(1, "places")) {
                    throw new FileFault(
                            header == null ? 0 : header.line(),
                            "a survey starts with a header such as 'name,places,near,touch': the name, the places, and one column for each level of contact");
                }
                int width = header.count();
                List<Survey.Respondent> respondents = new ArrayList<>();
                for (CellScanner row = reader.next(); row != null; row = reader.next()) {
                    respondents.add(respondent(row, width));
                }
                return respondents;
            }
        });
    }

    private static Survey.Respondent respondent(CellScanner row, int width) {
        if (row.isEmpty(0) || row.count() != width) {
            throw row.fault("expected a name and " + (width - 1)
                    + " more cells as in the header; complete the row, and put bars between places");
        }
        Set<String> places = Arrays.stream(row.text(1).split("[|;,]"))
                .map(String::strip)
                .filter(place -> !place.isEmpty())
                .collect(Collectors.toSet());
        return new Survey.Respondent(
                Escapes.rearm(row.text(0)),
                places,
                IntStream.range(2, width)
                        .mapToObj(cell -> SideFiles.amount(row, cell, "a count"))
                        .toList());
    }
}
