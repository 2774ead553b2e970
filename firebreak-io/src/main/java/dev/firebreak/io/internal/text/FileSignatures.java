package dev.firebreak.io.internal.text;

import dev.firebreak.internal.text.Words;
import java.util.Map;
import java.util.regex.Pattern;

/** Recognises, by their first bytes, the files that people give by mistake. */
final class FileSignatures {
    private static final String EXPORT = "; save the network from that program as CSV or GraphML";
    private static final String UNPACK = "; unpack it and give the network file inside";
    private static final Map<String, String> MISTAKES = Map.ofEntries(
            Map.entry("%PDF-", "a PDF document; find the data file that goes with it"),
            Map.entry("\u0089PNG", "a PNG picture; give the network's data file"),
            Map.entry("\u00ff\u00d8\u00ff", "a JPEG picture; give the network's data file"),
            Map.entry(
                    "\u00d0\u00cf\u0011\u00e0",
                    "an old or password-protected Office file; save it as .xlsx without a password, or as CSV"),
            Map.entry(
                    "\u00fd7zXZ",
                    "an xz archive" + UNPACK + " (if it is R data, save its table from R with write.csv)"),
            Map.entry("(\u00b5/\u00fd", "a Zstandard archive" + UNPACK),
            Map.entry("7z\u00bc\u00af", "a 7-Zip archive" + UNPACK),
            Map.entry("Rar!\u001a", "a RAR archive" + UNPACK),
            Map.entry("PAR1\u0015", "a Parquet file" + EXPORT),
            Map.entry("ARROW1\0", "an Arrow (Feather) file" + EXPORT),
            Map.entry("\u0089HDF", "an HDF5 file" + EXPORT),
            Map.entry("MATLAB 5", "a MATLAB file" + EXPORT),
            Map.entry("MATLAB 7", "a MATLAB file" + EXPORT),
            Map.entry("\u0093NUMPY", "a binary NumPy array; write it with numpy.savetxt"),
            Map.entry("\u0080\u0004\u0095", "a Python pickle" + EXPORT),
            Map.entry("\u0080\u0005\u0095", "a Python pickle" + EXPORT),
            Map.entry("SQLite format", "an SQLite database" + EXPORT),
            Map.entry("{\\rtf", "a rich text (RTF) document; save it as plain text"),
            Map.entry(
                    "version https://git-lfs",
                    "a Git LFS pointer, not the data; fetch the real file with 'git lfs pull' or the page's download button"),
            Map.entry(
                    "/annex/objects/", "a git-annex pointer, not the data; fetch the real file with 'git annex get'"));
    /** What save and saveRDS write, in binary and as text. */
    private static final Pattern R_DATA =
            Pattern.compile("RD[ABX][23]\r?\n|[XB]\n[\0\2\3]\0\0|A\r?\n[23]\r?\n\\d{6}\r?\n");

    private static final Pattern ERROR_PAGE = Pattern.compile(
            "(?i)([45]\\d\\d:? )?(not found|access denied|forbidden|unauthorized|bad request|too many requests|internal server error|bad gateway|service unavailable|rate limit exceeded|error code: \\d+)([.,:] [\\w .,']{0,200})?\\.?\\s*");

    private FileSignatures() {}

    /** Throws if the start of a file, as Latin-1 text, shows that it is no network. */
    static void refuseMistakes(String head, boolean namedLikeR) {
        // R often packs its data with xz, and unpacking that would not help.
        if (R_DATA.matcher(head).lookingAt() || (namedLikeR && head.startsWith("\u00fd7zXZ"))) {
            throw new FileFault("this is an R data file; load it in R, and save its table of links with write.csv");
        }
        MISTAKES.forEach((signature, what) -> {
            if (head.startsWith(signature)) {
                throw new FileFault("this is " + what);
            }
        });
        if (head.startsWith("ustar", 257)) {
            throw new FileFault(
                    "this is a tar archive" + UNPACK + " (in KONECT's archives its name starts with 'out.')");
        }
        if (ERROR_PAGE.matcher(head).matches()) {
            throw new FileFault("this is a web server's error message (" + Words.quote(head.strip())
                    + "), so the download failed; download it again");
        }
    }
}
