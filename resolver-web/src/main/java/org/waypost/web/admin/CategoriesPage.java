package org.waypost.web.admin;

import static org.waypost.staff.report.Table.row;

import gg.jte.generated.precompiled.admin.JtecategoriesGenerated;
import java.io.IOException;
import java.util.List;
import org.waypost.registry.edit.Regrouping;
import org.waypost.registry.record.Sets;
import org.waypost.staff.Audit;
import org.waypost.staff.report.Table;
import org.waypost.store.Owned;

/** A registrant's collections and categories, to rename, join or remove. */
final class CategoriesPage implements StaffPage {
  @Override
  public void show(Desk desk) throws IOException {
    List<Owned.Group> groups = new Holder(desk).groups();
    Table table =
        Table.of(
            "categories",
            "name records",
            groups,
            each ->
                row(
                    Table.Cell.link(each.name(), desk.link("/records", "group", each.name())),
                    each.records()));
    desk.send(
        out ->
            JtecategoriesGenerated.render(
                out,
                null,
                desk,
                table,
                Choice.named(groups.stream().map(Owned.Group::name).toList())));
  }

  @Override
  public void act(Desk desk) throws Mistake {
    Form form = desk.form();
    Holder holder = new Holder(desk);
    boolean remove = form.get("do").equals("remove");
    Regrouping regrouping =
        new Regrouping(form.get("from"), remove ? "" : holder.collection(form.get("to")));
    if (Sets.spec(regrouping.from()).isEmpty()
        || (!remove && Sets.spec(regrouping.to()).isEmpty())) {
      throw new Mistake("no-name");
    }
    long changed =
        holder.change("categorise", change -> regrouping.apply(change, desk.registrant()));
    desk.audit(
        Audit.Action.CATEGORISE,
        desk.registrant() + " " + regrouping.from() + " → " + regrouping.to());
    desk.goTo("/categories", "done", "changed", "n", changed);
  }
}
