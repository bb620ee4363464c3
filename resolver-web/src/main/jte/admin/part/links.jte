@import java.util.List
@import org.waypost.web.admin.StaffRequest
@param StaffRequest desk
@param String heading
@param List<String> paths
<p>${heading}</p>
<ul>
@for(String path : paths)
  <li><a href="${desk.link(path)}" aria-current="${path.equals(desk.path()) ? "page" : null}">${desk.say("staff." + (path.isEmpty() ? "state" : path.substring(1)))}</a></li>
@endfor
</ul>
