# An LCCN's own page. The target library-of-congress also searches.
id: lccn
name: Library of Congress
type: catalogue
default: true
free: true
evidence: undated
links:
  - level: item
    url: https://lccn.loc.gov/${lccn}
examples:
  - openurl: rft_id=info:lccn/2016053518
    url: https://lccn.loc.gov/2016053518
