# A made-up platform, to copy when you write a target of your own. See docs/targets.md.
id: sample
name: Sample Journals
type: fulltext
hosts: [journals.sample.example]
links:
  - level: article
    url: https://journals.sample.example/doi/${doi}
  - level: article
    url: https://journals.sample.example/${title_id}/find?volume=${volume}[&issue=${issue}]&page=${spage}
  - level: volume
    url: https://journals.sample.example/${title_id}/${volume}
examples:
  - openurl: issn=1234-5679&volume=12&spage=45
    row: {title_id: harbour}
    url: https://journals.sample.example/harbour/find?volume=12&page=45
