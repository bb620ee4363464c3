package org.waypost.web.admin;

import static org.waypost.staff.report.DisplayTable.row;

import gg.jte.generated.precompiled.admin.JtecategoriesGenerated;
import java.io.IOException;
import java.util.List;
import org.waypost.registry.edit.CollectionRename;
import org.waypost.registry.record.OaiSets;
import org.waypost.staff.AuditLog;
import org.waypost.staff.report.DisplayTable;
import org.waypost.store.RegistrantRecords;

/** A registrant's collections and categories, to rename, join or remove. */
final class CategoriesPage implements StaffPage {
  @Override
  public void show(StaffRequest desk) throws IOException {
    List<RegistrantRecords.Group> groups = new RegistrantView(desk).groups();
    DisplayTable table =
        DisplayTable.of(
            "categories",
            "name records",
            groups,
            each ->
                row(
                    DisplayTable.Cell.link(
                        each.name(), desk.link("/records", "group", each.name())),
                    each.records()));
    desk.send(
        out ->
            JtecategoriesGenerated.render(
                out,
                null,
                desk,
                table,
                SelectOption.named(groups.stream().map(RegistrantRecords.Group::name).toList())));
  }

  @Override
  public void act(StaffRequest desk) throws FormError {
    SubmittedForm form = desk.form();
    RegistrantView holder = new RegistrantView(desk);
    boolean remove = form.get("do").equals("remove");
    CollectionRename regrouping =
        new CollectionRename(form.get("from"), remove ? "" : holder.collection(form.get("to")));
    if (OaiSets.spec(regrouping.from()).isEmpty()
        || (!remove && OaiSets.spec(regrouping.to()).isEmpty())) {
      throw new FormError("no-name");
    }
    long changed =
        holder.change("categorise", change -> regrouping.apply(change, desk.registrant()));
    desk.audit(
        AuditLog.Action.CATEGORISE,
        desk.registrant() + " " + regrouping.from() + " → " + regrouping.to());
    desk.goTo("/categories", "done", "changed", "n", changed);
  }
}
