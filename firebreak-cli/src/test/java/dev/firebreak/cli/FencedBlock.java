package dev.firebreak.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block in a page of the manual.
 *
 * @param words those after the opening fence, the language first
 */
record FencedBlock(List<String> words, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```([^\\n]*)\\n(.*?)^ *```$");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    static List<FencedBlock> allIn(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page))
                .results()
                .map(found -> new FencedBlock(List.of(found.group(1).strip().split(" +")), found.group(2)))
                .toList();
    }

    boolean is(String language) {
        return words.get(0).equals(language);
    }

    boolean runs() {
        return !words.contains("norun");
    }

    /** Returns the arguments of each line that calls Firebreak, up to any comment, pipe or redirection. */
    List<List<String>> commands() {
        return text.replace("\\\n", " ")
                .lines()
                .filter(line -> line.matches(" *(\\w+=\\S+ +)*(\\./)?firebreak .*"))
                .map(line -> WORD.matcher(line.substring(line.indexOf("firebreak ") + "firebreak ".length()))
                        .results()
                        .dropWhile(word -> word.group().equals("spark"))
                        .takeWhile(word -> !word.group().matches("#.*|[|>]|&&"))
                        .map(word -> word.group().replaceFirst("^(['\"])(.*)\\1$", "$2"))
                        .toList())
                .toList();
    }
}
