# Only a PMCID shows that an article is here. The other links need a holding that says so.
id: pmc
name: PubMed Central
type: open-access
aggregator: true
hosts: [pmc.ncbi.nlm.nih.gov, ncbi.nlm.nih.gov, pubmedcentral.nih.gov]
evidence: 2025 to 2026, some undated
links:
  - level: article
    url: https://pmc.ncbi.nlm.nih.gov/articles/${pmcid}/
  - level: article
    when: {title_url: '.'}
    url: https://pmc.ncbi.nlm.nih.gov/articles/pmid/${pmid}
  - level: article
    when: {title_url: '.'}
    url: https://www.ncbi.nlm.nih.gov/pmc/ivip/${issn}/${volume}/${issue}/${spage}
examples:
  - openurl: genre=article&id=pmcid:PMC11503076
    url: https://pmc.ncbi.nlm.nih.gov/articles/PMC11503076/
  - openurl: genre=article&id=pmid:20981092
    row: {print_identifier: 1234-5679, title_url: 'https://pmc.ncbi.nlm.nih.gov/journals/440/'}
    url: https://pmc.ncbi.nlm.nih.gov/articles/pmid/20981092
  - openurl: genre=article&issn=1234-5679&volume=12&issue=3&spage=45
    row: {print_identifier: 1234-5679, title_url: 'https://pmc.ncbi.nlm.nih.gov/journals/440/'}
    url: https://www.ncbi.nlm.nih.gov/pmc/ivip/1234-5679/12/3/45
