package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Separator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what separates the cells in the first lines of a table. */
final class SeparatorGuess {
    private static final List<Separator> SYMBOLS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR);
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?<=[\\s;|])-?\\d++,\\d++([eE][-+]?\\d++)?(?=$|[\\s;|])");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("[-\\d.]++( ++[-\\d.]++)++");
    private static final int MOST_TITLES = 5;

    private SeparatorGuess() {}

    static Separator of(List<String> whole, Consumer<String> warnings) {
        // A networkx dictionary holds commas and spaces of its own.
        List<String> lines = whole.stream()
                .map(line ->
                        line.endsWith("}") && line.indexOf('{') > 0 ? line.substring(0, line.indexOf('{') + 1) : line)
                .toList();
        for (Separator symbol : SYMBOLS) {
            if (split(lines, symbol).stream().limit(MOST_TITLES + 1).anyMatch(NamedEnds::areIn)) {
                return symbol;
            }
        }
        List<Separator> fitting =
                SYMBOLS.stream().filter(symbol -> fits(lines, symbol)).toList();
        List<String> withoutDecimals = lines.stream()
                .map(line -> DECIMAL_COMMA.matcher(line).replaceAll("0"))
                .toList();
        boolean thirdCell = split(withoutDecimals, Separator.SPACE).stream().allMatch(cells -> cells.size() >= 3);
        boolean onlyDecimals =
                withoutDecimals.stream().noneMatch(line -> line.contains(",")) && (thirdCell || fitting.size() > 1);
        List<Separator> left = fitting.stream()
                .filter(symbol -> symbol != Separator.COMMA || !onlyDecimals)
                .toList();
        if (left.isEmpty() || (left.equals(List.of(Separator.TAB)) && tabsOnlyAlign(lines))) {
            return Separator.SPACE;
        }
        if (left.size() > 1 && left.get(0) != Separator.TAB) {
            warnings.accept("The lines could be split at each " + Words.key(left.get(0)) + " or at each "
                    + Words.key(left.get(1)) + "; the first was used. For the other, give --separator "
                    + Words.key(left.get(1)) + ".");
        }
        return left.get(0);
    }

    /** Returns whether the symbol splits most lines, leaving aside a few titles at the top. */
    private static boolean fits(List<String> lines, Separator symbol) {
        List<Boolean> splits = lines.stream()
                .map(line -> CellScanner.split(line, symbol))
                .map(cells -> cells != null && cells.size() >= 2)
                .toList();
        int titles = splits.indexOf(true);
        // A row whose other cells are blank ends in the symbol.
        long split = IntStream.range(0, lines.size())
                .filter(line -> splits.get(line)
                        || (line > titles && lines.get(line).endsWith(Character.toString(symbol.symbol()))))
                .count();
        return titles >= 0
                && titles <= MOST_TITLES
                && split >= titles
                && 2 * split >= splits.size() - titles
                && (split > 1 || splits.size() - titles == 1 || !splitsAll(lines));
    }

    private static boolean splitsAll(List<String> lines) {
        return split(lines, Separator.SPACE).stream().allMatch(cells -> cells.size() >= 2);
    }

    /** Returns whether tabs are mixed with spaces as mere white space. */
    private static boolean tabsOnlyAlign(List<String> lines) {
        List<List<String>> byTabs = split(lines, Separator.TAB);
        boolean numbersInOneCell = byTabs.stream()
                .anyMatch(cells -> cells.stream()
                        .anyMatch(cell -> SPACED_NUMBERS.matcher(cell).matches()));
        return widths(split(lines, Separator.SPACE)) == 1
                && (numbersInOneCell
                        || (widths(byTabs) > 1
                                && byTabs.stream()
                                        .allMatch(cells -> cells.size() == 1
                                                || cells.stream().noneMatch(cell -> cell.contains(" ")))));
    }

    private static long widths(List<List<String>> rows) {
        return rows.stream().map(List::size).distinct().count();
    }

    private static List<List<String>> split(List<String> lines, Separator separator) {
        return lines.stream()
                .map(line -> Objects.requireNonNullElse(CellScanner.split(line, separator), List.<String>of()))
                .toList();
    }
}
