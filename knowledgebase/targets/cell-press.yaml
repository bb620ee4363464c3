id: cell-press
name: Cell Press
type: fulltext
hosts: [cell.com]
evidence: 2026
links:
  - level: article
    url: https://www.cell.com/${title_url:match(cell\.com/(.+)/(?:home|archive|issues))}/fulltext/${doi:match(^10\.1016/(s\d{4}-.+)):upper}
  - level: article
    url: https://doi.org/${doi}
examples:
  - openurl: genre=article&id=doi:10.1016/S0896-6273(00)80510-3
    row: {print_identifier: 1234-5679, title_url: 'https://www.cell.com/neuron/home'}
    url: https://www.cell.com/neuron/fulltext/S0896-6273%2800%2980510-3
  - openurl: genre=article&id=doi:10.1016/j.neuron.2011.05.018
    row: {print_identifier: 1234-5679, title_url: 'https://www.cell.com/neuron/home'}
    url: https://doi.org/10.1016/j.neuron.2011.05.018
