# CORE leads on to the record in any repository that it harvests. arXiv has a target of its own.
id: oai
name: CORE’s OAI resolver
type: publisher
default: true
free: true
evidence: undated
links:
  - level: item
    when: {arxiv: '^$'}
    url: https://oai.core.ac.uk/oai:${oai:match(^oai:([^:]+):)}:${oai:match(^oai:[^:]+:(.+))}
examples:
  - openurl: id=oai:eprints.gla.ac.uk:217807
    url: https://oai.core.ac.uk/oai:eprints.gla.ac.uk:217807
