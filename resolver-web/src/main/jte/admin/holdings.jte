@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Phrase
@import org.waypost.web.admin.HoldingsPage
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<SelectOption> files
@param HoldingsPage.Preview preview
@template.admin.part.frame(request = request, title = request.say("staff.holdings"), content = @`
@if(preview == null)
  <p class="lead">${request.say("holdings.lead")}</p>
  <form class="card fields" method="post" enctype="multipart/form-data" action="${request.link("/holdings")}">
  @template.admin.part.token(request)
  <label class="half">${request.say("holdings.file")}<input type="file" name="file" required></label>
  @template.admin.part.select(request = request, name = "replace", label = "holdings.replace", choices = files)
  <p class="whole"><button class="button">${request.say("staff.preview")}</button></p>
  </form>
@else
  <form class="card" method="post">
  @template.admin.part.token(request)
  <input type="hidden" name="version" value="${preview.version()}">
  <p>${request.page().say(preview.summary())}</p>
  @for(Phrase caution : preview.cautions())
    <p class="notice">${request.page().say(caution)}</p>
  @endfor
  <p class="actions">
  @if(preview.usable())
    <button class="button">${request.say("holdings.apply")}</button>
  @endif
  <a href="${request.link("/holdings")}">${request.say("staff.cancel")}</a></p>
  </form>
  @for(DisplayTable table : preview.tables())
    @template.admin.part.table(request = request, table = table)
  @endfor
@endif
`)
