id: handle
name: Handle.Net
type: publisher
default: true
free: true
evidence: undated
links:
  - level: item
    url: https://hdl.handle.net/${hdl}
examples:
  - openurl: rft_id=info:hdl/10836/432
    url: https://hdl.handle.net/10836/432
