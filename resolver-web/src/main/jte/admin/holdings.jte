@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Phrase
@import org.waypost.web.admin.HoldingsPage
@import org.waypost.web.admin.SelectOption
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param List<SelectOption> files
@param HoldingsPage.Preview preview
@template.admin.part.frame(desk = desk, title = desk.say("staff.holdings"), content = @`
@if(preview == null)
  <p class="lead">${desk.say("holdings.lead")}</p>
  <form class="card fields" method="post" enctype="multipart/form-data" action="${desk.link("/holdings")}">
  @template.admin.part.token(desk)
  <label class="half">${desk.say("holdings.file")}<input type="file" name="file" required></label>
  @template.admin.part.select(desk = desk, name = "replace", label = "holdings.replace", choices = files)
  <p class="whole"><button class="button">${desk.say("staff.preview")}</button></p>
  </form>
@else
  <form class="card" method="post">
  @template.admin.part.token(desk)
  <input type="hidden" name="version" value="${preview.version()}">
  <p>${desk.page().say(preview.summary())}</p>
  @for(Phrase caution : preview.cautions())
    <p class="notice">${desk.page().say(caution)}</p>
  @endfor
  <p class="actions">
  @if(preview.usable())
    <button class="button">${desk.say("holdings.apply")}</button>
  @endif
  <a href="${desk.link("/holdings")}">${desk.say("staff.cancel")}</a></p>
  </form>
  @for(DisplayTable table : preview.tables())
    @template.admin.part.table(desk = desk, table = table)
  @endfor
@endif
`)
