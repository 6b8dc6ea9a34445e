package sootline.tracefile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook with the parts that Excel writes: shared strings, styles and worksheets. */
public final class Xlsx {
  /** A number under one of the workbook's formats. */
  record Styled(Number number, int style) {
    static Styled timestamp(double days) {
      return new Styled(days, 1);
    }

    static Styled clock(double days) {
      return new Styled(days, 2);
    }

    static Styled perMetre(double k) {
      return new Styled(k, 4);
    }

    static Styled percent(String fraction) {
      return new Styled(new BigDecimal(fraction), 3);
    }
  }

  private static final String OFFICE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();

  /** A cell is a text, a number or a {@link Styled}; an empty text is left out. */
  public Xlsx sheet(String title, List<? extends List<?>> rows) {
    StringBuilder xml = new StringBuilder();
    for (int row = 0; row < rows.size(); row++) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < rows.get(row).size(); column++) {
        cells.append(cell((char) ('A' + column) + "" + (row + 1), rows.get(row).get(column)));
      }
      xml.append(cells.isEmpty() ? "" : "<row r=\"" + (row + 1) + "\">" + cells + "</row>");
    }
    return rawSheet(title, xml.toString());
  }

  Xlsx rawSheet(String title, String rows) {
    sheets.put(title, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return this;
  }

  public byte[] bytes() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      int number = parts.size() + 1;
      parts.put("xl/worksheets/sheet" + number + ".xml", sheet.getValue());
      list.append(
          "<sheet name=\"%s\" sheetId=\"%d\" r:id=\"rId%d\"/>"
              .formatted(sheet.getKey(), number, number));
      links.append(
          "<Relationship Id=\"rId%d\" Target=\"worksheets/sheet%d.xml\"/>"
              .formatted(number, number));
    }
    String part = "<Override PartName=\"/xl/%s.xml\" ContentType=\"" + OFFICE + ".%s+xml\"/>";
    parts.put(
        "[Content_Types].xml",
        ("<Types>" + part.repeat(3) + "</Types>")
            .formatted(
                "workbook", "sheet.main", "sharedStrings", "sharedStrings", "styles", "styles"));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"" + RELATIONS + "\"><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>" + String.join("</t></si><si><t>", strings) + "</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm:ss.000"/>
        <numFmt numFmtId="165" formatCode="0.00&quot; 1/m&quot;"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="47"/><xf numFmtId="10"/>
        <xf numFmtId="165"/></cellXfs>
        </styleSheet>""");
    return zip(parts);
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(Desk.utf8(part.getValue()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private String cell(String address, Object value) {
    if (value instanceof String text) {
      strings.add(text.replace("&", "&amp;").replace("<", "&lt;"));
      return text.isEmpty()
          ? ""
          : "<c r=\"" + address + "\" t=\"s\"><v>" + (strings.size() - 1) + "</v></c>";
    }
    Styled styled = value instanceof Styled given ? given : new Styled((Number) value, 0);
    return "<c r=\"" + address + "\" s=\"" + styled.style + "\"><v>" + styled.number + "</v></c>";
  }
}
