@import java.util.List
@import org.waypost.registry.record.Item
@import org.waypost.staff.report.Table
@import org.waypost.web.admin.Desk
@import org.waypost.web.admin.HistoryPage
@param Desk desk
@param Item item
@param List<HistoryPage.Step> steps
@template.admin.part.frame(desk = desk, title = desk.say("history.title"), content = @`
<p><a href="${desk.link("/record", "id", item.id())}">${item.metadata().title()}</a></p>
@for(HistoryPage.Step step : steps)
  !{String heading = Table.Cell.of(step.revision().when()).text() + " · " + step.revision().who();}
  <h2>${heading} <span class="note" lang="en">${step.revision().what()}</span></h2>
  @template.admin.part.table(desk, step.changes(), heading)
  @if(step.revision().serial() != item.serial())
    <p><a href="${desk.link("/record", "id", item.id(), "version", step.revision().serial())}">${desk.say("history.restore")}</a></p>
  @endif
@endfor
`)
