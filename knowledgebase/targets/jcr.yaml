# Needs partner and partner_app: the names that Clarivate gives a linking partner.
id: jcr
name: Journal Citation Reports
type: journal-info
evidence: 2026
links:
  - level: journal
    url: http://gateway.webofknowledge.com/gateway/Gateway.cgi?GWVersion=2&SrcAuth=${partner}&SrcApp=${partner_app}&KeyISSN=${issn}&DestApp=IC2JCR&edition=${jcr_edition|'SCIE'}
examples:
  - openurl: genre=journal&issn=1234-5679
    with: {partner: Example, partner_app: Resolver}
    url: http://gateway.webofknowledge.com/gateway/Gateway.cgi?GWVersion=2&SrcAuth=Example&SrcApp=Resolver&KeyISSN=1234-5679&DestApp=IC2JCR&edition=SCIE
