package org.waypost.web.admin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waypost.registry.edit.FormValue;
import org.waypost.registry.edit.RecordForm;
import org.waypost.registry.importer.ImportField;
import org.waypost.registry.record.Attachment;
import org.waypost.text.Text;

/**
 * Converts between a {@link RecordForm} and the editor's HTML inputs. A field's input repeats for
 * each value, beside inputs such as {@code creator.orcid}.
 */
public final class RecordFormInputs {
  private static final Pattern FILE =
      Pattern.compile("([0-9a-f]{64}) ([0-9]{1,18}) ([^/\\\\]{1,255})");
  private static final int MORE_ROWS = 4;

  private RecordFormInputs() {}

  /** Keywords and categories are typed one a line. */
  public static boolean isList(ImportField field) {
    return field == ImportField.SUBJECT || field == ImportField.CATEGORY;
  }

  public static String label(ImportField field) {
    return (field.element() != null ? "element." : "sheet.") + Text.key(field);
  }

  public static String value(Attachment file) {
    return file.sha256() + " " + file.size() + " " + file.name();
  }

  /** The rows to show: those that are filled, one to fill if there is none, and any asked for. */
  public static List<FormValue> rows(
      StaffRequest request, RecordForm recordForm, ImportField field) {
    List<FormValue> rows = new ArrayList<>();
    for (FormValue entry : recordForm.get(field)) {
      int last = rows.size() - 1;
      if (isList(field) && last >= 0 && rows.get(last).language().equals(entry.language())) {
        rows.set(last, entry.with(rows.get(last).text() + "\n" + entry.text()));
      } else {
        rows.add(entry);
      }
    }
    int blank =
        request.form().get("more").equals(field.key())
            ? (field == ImportField.CREATOR ? MORE_ROWS : 1)
            : rows.isEmpty() ? 1 : 0;
    rows.addAll(Collections.nCopies(blank, FormValue.BLANK));
    return rows;
  }

  static RecordForm read(SubmittedForm form, List<Attachment> uploaded) {
    Map<ImportField, List<FormValue>> fields = new EnumMap<>(ImportField.class);
    for (ImportField field : RecordForm.FIELDS) {
      String key = field.key();
      List<FormValue> entries = new ArrayList<>();
      int rows = form.all(key).size();
      for (int i = 0; i < rows; i++) {
        FormValue parts =
            new FormValue(
                "",
                Text.clean(form.verbatim(key + ".language", i)),
                lines(form.verbatim(key + ".affiliations", i)),
                Text.clean(form.verbatim(key + ".orcid", i)),
                Text.clean(form.verbatim(key + ".kind", i)),
                Text.clean(form.verbatim(key + ".format", i)));
        String typed = form.verbatim(key, i);
        lines(isList(field) ? typed : Text.clean(typed))
            .forEach(text -> entries.add(parts.with(text)));
      }
      fields.put(field, entries);
    }
    Map<String, Attachment> files = new LinkedHashMap<>();
    Stream<Attachment> kept =
        form.all("kept").stream()
            .map(FILE::matcher)
            .filter(Matcher::matches)
            .map(
                file ->
                    new Attachment(file.group(3), file.group(1), Long.parseLong(file.group(2))));
    Stream.concat(kept, uploaded.stream()).forEach(file -> files.put(file.name(), file));
    return new RecordForm(fields, List.copyOf(files.values()));
  }

  private static List<String> lines(String text) {
    return text.lines().map(Text::clean).filter(line -> !line.isEmpty()).toList();
  }
}
