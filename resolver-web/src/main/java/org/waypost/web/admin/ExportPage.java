package org.waypost.web.admin;

import gg.jte.generated.precompiled.admin.JteexportGenerated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waypost.registry.Journals;
import org.waypost.registry.export.Export;
import org.waypost.registry.export.Selection;
import org.waypost.staff.Audit;
import org.waypost.store.Owned;
import org.waypost.text.Text;

/** Counts what an export of a registrant's records would have, and sends it. */
final class ExportPage implements StaffPage {
  @Override
  public void show(Desk desk) throws IOException {
    Holder holder = new Holder(desk);
    List<Choice> groups = new ArrayList<>(desk.choices("selection.", ""));
    List<Choice> journals = new ArrayList<>(groups);
    groups.addAll(Choice.named(holder.groups().stream().map(Owned.Group::name).toList()));
    journals.addAll(Choice.named(holder.journals().stream().map(Journals.Run::title).toList()));
    Export.Count count = count(desk);
    desk.send(out -> JteexportGenerated.render(out, null, desk, groups, journals, count));
  }

  private static Export.@Nullable Count count(Desk desk) {
    try {
      return desk.form().has("format") ? export(desk).count(kind(desk)) : null;
    } catch (Mistake mistake) {
      desk.failed(mistake);
      return null;
    }
  }

  private static Export.Kind kind(Desk desk) {
    return desk.form().choice("format", Export.Kind.class).orElse(Export.Kind.CSV);
  }

  private static Export export(Desk desk) throws Mistake {
    Form form = desk.form();
    if (!Selection.isIssue(form.get("from")) || !Selection.isIssue(form.get("to"))) {
      throw new Mistake("range");
    }
    if (!desk.exchange.registry().hasOwnStore()) {
      throw new Mistake("no-records");
    }
    return new Export(
        new Holder(desk).store(),
        desk.exchange.naming(),
        new Selection(
            desk.registrant(),
            form.get("collection"),
            form.get("journal"),
            form.get("from"),
            form.get("to")));
  }

  @Override
  public void act(Desk desk) throws Mistake, IOException {
    Export export = export(desk);
    Export.Kind kind = kind(desk);
    String name = desk.registrant() + "-" + Text.key(kind) + "." + kind.extension();
    desk.audit(Audit.Action.EXPORT, name);
    desk.download(name);
    desk.exchange
        .response()
        .setContentType(
            switch (kind) {
              case CSV -> "text/csv;charset=utf-8";
              case DOAJ -> "application/xml;charset=utf-8";
              case METS -> "application/zip";
            });
    export.write(kind, desk.exchange.response().getOutputStream());
  }
}
