# The e-Library of SirsiDynix Symphony, once called Unicorn. Needs base.
id: sirsidynix-symphony
name: Library catalogue
type: catalogue
evidence: 2012
links:
  - level: search
    url: ${base}/uhtbin/cgisirsi/x/0/0/5?searchdata1=${isbn|title}
examples:
  - openurl: genre=journal&title=Harbour+Studies
    with: {base: 'https://catalogue.library.example'}
    url: https://catalogue.library.example/uhtbin/cgisirsi/x/0/0/5?searchdata1=Harbour%20Studies
