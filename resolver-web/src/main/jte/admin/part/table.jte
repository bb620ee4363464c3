@import java.util.List
@import org.waypost.staff.report.DisplayTable
@import org.waypost.text.Text
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param DisplayTable table
@param String label = null
@if(label == null)
  <h2>${table.title(request.page().words())}</h2>
@endif
@if(table.rows().isEmpty())
  <p class="note">${request.say("staff.none")}</p>
@else
  <div class="sheet" tabindex="0" role="group" aria-label="${label == null ? table.title(request.page().words()) : label}">
  <table id="${label == null ? table.key() : null}">
  <thead><tr>
  @for(int i = 0; i < table.columns().size(); i++)
    <th scope="col" class="${table.styleOf(i) == DisplayTable.Style.NUMBER ? "number" : null}">${request.say("column." + table.columns().get(i))}</th>
  @endfor
  </tr></thead>
  <tbody>
  @for(List<DisplayTable.Cell> row : table.rows())
    <tr>
    @for(DisplayTable.Cell cell : row)
      <td class="${cell.style() == DisplayTable.Style.ALARM ? "bad" : Text.key(cell.style())}" lang="${cell.style() == DisplayTable.Style.ENGLISH ? "en" : null}">@if(cell.link().isEmpty())${cell.text()}@else<a href="${cell.link()}">${cell.text()}</a>@endif</td>
    @endfor
    </tr>
  @endfor
  </tbody>
  </table>
  </div>
@endif
