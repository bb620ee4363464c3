@import java.util.List
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param String heading
@param List<String> paths
<p>${heading}</p>
<ul>
@for(String path : paths)
  <li><a href="${request.link(path)}" aria-current="${path.equals(request.path()) ? "page" : null}">${request.say("staff." + (path.isEmpty() ? "state" : path.substring(1)))}</a></li>
@endfor
</ul>
