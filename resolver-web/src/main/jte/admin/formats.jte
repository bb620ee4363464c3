@import java.util.List
@import org.waypost.registry.importer.ImportField
@import org.waypost.web.admin.StaffRequest
@param StaffRequest request
@param List<String> names
@param String text
@param String version
@param String theirs
!{String chosen = request.form().get("name");}
@template.admin.part.frame(request = request, title = request.say("staff.formats"), content = @`
<p class="lead">${request.say("formats.lead")}</p>
<p class="letters">
@for(String name : names)
  <a href="${request.link("/formats", "name", name)}" aria-current="${name.equals(chosen) ? "page" : null}">${name}</a>
@endfor
<a href="${request.link("/formats")}" aria-current="${names.contains(chosen) ? null : "page"}">${request.say("formats.new")}</a>
</p>
@if(!theirs.isEmpty())
  <h2>${request.say("formats.theirs")}</h2>
  <pre class="card code">${theirs}</pre>
@endif
<form class="card fields" method="post">
@template.admin.part.token(request)
<input type="hidden" name="version" value="${version}">
@if(names.contains(chosen))
  <input type="hidden" name="name" value="${chosen}">
@else
  @template.admin.part.input(request = request, name = "name", label = "column.name", required = true)
@endif
<label class="whole">YAML<textarea class="code" name="text" rows="16" spellcheck="false">
${text}</textarea></label>
<p class="whole note">${request.say("formats.elements")} <span lang="en">${String.join(", ", ImportField.keys())}</span></p>
<p class="whole actions"><button class="button" name="do" value="save">${request.say("staff.save")}</button>
@if(names.contains(chosen))
  <button class="minor risky" name="do" value="remove">${request.say("staff.remove")}</button>
@endif
</p>
</form>
`)
