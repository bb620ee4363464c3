@import java.util.List
@import org.waypost.staff.report.ReportChart
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param ReportChart chart
@if(!chart.bars().isEmpty())
  !{long top = chart.highest(); List<ReportChart.Bar> bars = chart.bars();}
  <figure class="card chart">
  <figcaption><span class="key">${request.say(chart.whole())}</span> <span class="key part">${request.say(chart.part())}</span></figcaption>
  @if(chart.overTime())
    <p class="axis">${top}</p>
    <svg class="days" viewBox="0 0 ${bars.size() * 10} 1000" preserveAspectRatio="none" role="img" aria-label="${request.say("table.days")}">
    @for(int i = 0; i < bars.size(); i++)
      !{ReportChart.Bar bar = bars.get(i);}
      <g><title>${bar.label()}: ${bar.part()} / ${bar.whole()}</title>
      <rect x="${i * 10 + 1}" y="${1000 - 1000 * bar.whole() / top}" width="8" height="1000"></rect>
      <rect class="part" x="${i * 10 + 1}" y="${1000 - 1000 * bar.part() / top}" width="8" height="1000"></rect>
      </g>
    @endfor
    </svg>
    <p class="axis"><span>${bars.get(0).label()}</span> <span>${bars.get(bars.size() - 1).label()}</span></p>
  @else
    <div class="ranking">
    @for(ReportChart.Bar bar : bars)
      <span>${bar.label()}</span>
      <svg viewBox="0 0 1000 1" preserveAspectRatio="none" aria-hidden="true">
      <rect width="${1000 * bar.whole() / top}" height="1"></rect>
      <rect class="part" width="${1000 * Math.min(bar.part(), bar.whole()) / top}" height="1"></rect>
      </svg>
      <span class="number">${bar.part()} / ${bar.whole()}</span>
    @endfor
    </div>
  @endif
  </figure>
@endif
