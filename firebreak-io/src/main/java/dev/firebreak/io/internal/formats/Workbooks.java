package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.TabSeparated;
import dev.firebreak.io.internal.text.ZipArchive;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns one sheet of an Excel workbook (ECMA-376) into tab-separated text, one line for each row, for the table readers. */
public final class Workbooks {
    private final ZipArchive archive;
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, String> partsByType = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean from1904;
    private boolean uncalculated;

    private record Sheet(String name, String id, boolean visible) {}

    private Workbooks(ZipArchive archive) throws IOException {
        this.archive = archive;
        walk("xl/_rels/workbook.xml.rels", "Relationships", xml -> {
            while (xml.nextChild()) {
                String target = xml.attribute("Target", "");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                partsById.put(xml.attribute("Id", ""), part);
                partsByType.put(xml.attribute("Type", "").replaceFirst(".*/", ""), part);
                xml.skip();
            }
        });
        walk("xl/workbook.xml", "workbook", this::readBook);
    }

    /** Replaces the source's bytes by a sheet's text: the named sheet, or else the first visible one with content. */
    public static void convert(ByteSource source, ZipArchive archive, @Nullable String sheetName, NetworkDraft draft)
            throws IOException {
        Workbooks book = new Workbooks(archive);
        List<String> names = book.sheets.stream().map(Sheet::name).toList();
        List<String> strings = book.sharedStrings();
        CellFormats formats = new CellFormats(book.from1904);
        if (book.partsByType.containsKey("styles")) {
            book.walk(book.partsByType.get("styles"), "styleSheet", formats::read);
        }
        for (Sheet sheet : book.sheets) {
            String part = book.partsById.getOrDefault(sheet.id(), "");
            boolean wanted = (sheetName == null ? sheet.visible() : sheetName.equalsIgnoreCase(sheet.name()))
                    && !part.contains("chartsheets/");
            if (wanted
                    && Files.size(source.replace(out -> book.walk(
                                    part,
                                    "worksheet",
                                    new SheetRows(
                                            strings,
                                            formats,
                                            book.uncalculated,
                                            new TabSeparated(out, false),
                                            draft.lengthsInDays())::read)))
                            > 0) {
                draft.details().putIfAbsent("sheet", sheet.name());
                if (sheetName == null && names.size() > 1) {
                    draft.warn(
                            "sheet-chosen",
                            "Read the sheet " + Words.quote(sheet.name()) + " of " + Words.quoteSome(names)
                                    + "; choose another with --sheet NAME.");
                }
                return;
            }
        }
        throw new FileFault(
                sheetName == null
                        ? "the workbook is empty"
                        : "the sheet " + Words.quote(sheetName) + " is missing or empty; choose from "
                                + Words.quoteSome(names));
    }

    static FileFault damaged() {
        return new FileFault("the workbook is damaged; open it in a spreadsheet program and save it again");
    }

    private void walk(String part, String root, XmlWalker.Walk walk) throws IOException {
        if (!archive.names().contains(part)) {
            throw damaged();
        }
        XmlWalker.read(new DecodedText(ByteSource.plain(() -> archive.open(part)), null), root, walk);
    }

    private void readBook(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.is("sheets")) {
                readBook(xml);
                continue;
            }
            if (xml.is("sheet")) {
                sheets.add(new Sheet(
                        xml.attribute("name", ""),
                        xml.prefixedAttribute("id"),
                        xml.attribute("state", "visible").equals("visible")));
            }
            from1904 |= xml.attribute("date1904", "").matches("1|true");
            uncalculated |= xml.attribute("fullCalcOnLoad", "").matches("1|true");
            xml.skip();
        }
    }

    private List<String> sharedStrings() throws IOException {
        List<String> strings = new ArrayList<>();
        if (partsByType.containsKey("sharedStrings")) {
            walk(partsByType.get("sharedStrings"), "sst", xml -> {
                while (xml.nextChild()) {
                    strings.add(SheetRows.richText(xml));
                }
            });
        }
        return strings;
    }

    /** Returns the text of a side table: a workbook's first sheet, or else the source itself in some encoding, which null leaves to be found. */
    public static DecodedText sideTable(ByteSource source, @Nullable Charset encoding, NetworkDraft draft)
            throws IOException {
        ZipArchive workbook = source.workbook();
        if (workbook != null) {
            convert(source, workbook, null, draft);
        }
        return new DecodedText(source, workbook != null ? StandardCharsets.UTF_8 : encoding);
    }
}
