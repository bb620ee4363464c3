@import java.util.List
@import org.waypost.registry.record.RegistryRecord
@import org.waypost.staff.report.DisplayTable
@import org.waypost.web.admin.HistoryPage
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param RegistryRecord item
@param List<HistoryPage.Step> steps
@template.admin.part.frame(request = request, title = request.say("history.title"), content = @`
<p><a href="${request.link("/record", "id", item.id())}">${item.metadata().title()}</a></p>
@for(HistoryPage.Step step : steps)
  !{String heading = DisplayTable.Cell.of(step.revision().when()).text() + " · " + step.revision().who();}
  <h2>${heading} <span class="note" lang="en">${step.revision().what()}</span></h2>
  @template.admin.part.table(request, step.changes(), heading)
  @if(step.revision().serial() != item.serial())
    <p><a href="${request.link("/record", "id", item.id(), "version", step.revision().serial())}">${request.say("history.restore")}</a></p>
  @endif
@endfor
`)
