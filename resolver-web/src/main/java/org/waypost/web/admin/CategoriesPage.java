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

/** Lists a registrant's collections and categories, and renames, merges or removes them. */
final class CategoriesPage implements StaffPage {
  @Override
  public void show(StaffRequest request) throws IOException {
    List<RegistrantRecords.Group> groups = new RegistrantView(request).groups();
    DisplayTable table =
        DisplayTable.of(
            "categories",
            "name records",
            groups,
            each ->
                row(
                    DisplayTable.Cell.link(
                        each.name(), request.link("/records", "group", each.name())),
                    each.records()));
    request.send(
        out ->
            JtecategoriesGenerated.render(
                out,
                null,
                request,
                table,
                SelectOption.named(groups.stream().map(RegistrantRecords.Group::name).toList())));
  }

  @Override
  public void act(StaffRequest request) throws FormError {
    SubmittedForm form = request.form();
    RegistrantView registrantView = new RegistrantView(request);
    boolean remove = form.get("do").equals("remove");
    CollectionRename rename =
        new CollectionRename(
            form.get("from"), remove ? "" : registrantView.collection(form.get("to")));
    if (OaiSets.spec(rename.from()).isEmpty() || (!remove && OaiSets.spec(rename.to()).isEmpty())) {
      throw new FormError("no-name");
    }
    long changed =
        registrantView.change("categorise", change -> rename.apply(change, request.registrant()));
    request.audit(
        AuditLog.Action.CATEGORISE,
        request.registrant() + " " + rename.from() + " → " + rename.to());
    request.goTo("/categories", "done", "changed", "n", changed);
  }
}
