@import java.util.List
@import org.waypost.staff.report.Table
@import org.waypost.text.Text
@import org.waypost.web.admin.Desk
@param Desk desk
@param Table table
@param String label = null
@if(label == null)
  <h2>${table.title(desk.page().words())}</h2>
@endif
@if(table.rows().isEmpty())
  <p class="note">${desk.say("staff.none")}</p>
@else
  <div class="sheet" tabindex="0" role="group" aria-label="${label == null ? table.title(desk.page().words()) : label}">
  <table id="${label == null ? table.key() : null}">
  <thead><tr>
  @for(int i = 0; i < table.columns().size(); i++)
    <th scope="col" class="${table.styleOf(i) == Table.Style.NUMBER ? "number" : null}">${desk.say("column." + table.columns().get(i))}</th>
  @endfor
  </tr></thead>
  <tbody>
  @for(List<Table.Cell> row : table.rows())
    <tr>
    @for(Table.Cell cell : row)
      <td class="${cell.style() == Table.Style.ALARM ? "bad" : Text.key(cell.style())}" lang="${cell.style() == Table.Style.ENGLISH ? "en" : null}">@if(cell.link().isEmpty())${cell.text()}@else<a href="${cell.link()}">${cell.text()}</a>@endif</td>
    @endfor
    </tr>
  @endfor
  </tbody>
  </table>
  </div>
@endif
