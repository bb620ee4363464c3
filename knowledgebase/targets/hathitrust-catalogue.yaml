id: hathitrust-catalogue
name: HathiTrust catalogue
type: catalogue
free: true
evidence: undated
links:
  - level: search
    url: https://catalog.hathitrust.org/Search/Home?lookfor=${isbn|title}&type=all
examples:
  - openurl: genre=journal&title=Harbour+Studies
    url: https://catalog.hathitrust.org/Search/Home?lookfor=Harbour%20Studies&type=all
