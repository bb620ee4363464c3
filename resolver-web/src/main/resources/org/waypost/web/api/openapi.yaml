openapi: 3.1.0
info:
  title: Waypost
  version: '1'
  description: The JSON routes. Unknown values are left out, and later releases may add members.
servers: [{url: ..}]
paths:
  /api/resolve:
    get:
      operationId: resolve
      summary: Resolves an OpenURL of either version
      parameters:
        - name: openurl
          in: query
          description: The OpenURL's own keys, such as issn, volume and spage.
          schema: {type: object, additionalProperties: {type: string}}
      responses: &resolved
        '200': {description: One result for each object, content: {application/json: {schema: {$ref: '#/components/schemas/Answer'}}}}
        default: &refused
          description: A refusal
          content: {application/json: {schema: {$ref: '#/components/schemas/Error'}}}
    post:
      operationId: resolvePosted
      summary: Resolves an OpenURL or an XML ContextObject of up to 1 MB
      requestBody:
        content:
          application/x-www-form-urlencoded: {schema: {type: object, additionalProperties: {type: string}}}
          application/xml: {schema: {type: string}}
      responses: *resolved
  /api/titles:
    get:
      operationId: titles
      summary: Browses or searches the library's journals
      parameters:
        - {name: q, in: query, description: 'Words, their beginnings, an abbreviation or an ISSN', schema: {type: string}}
        - {name: match, in: query, schema: {enum: [words, beginning, whole], default: words}}
        - {name: letter, in: query, description: 'A to Z, 0-9 or other', schema: {type: string}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
        - {name: sfx.institute, in: query, description: An audience, schema: {type: string}}
      responses:
        '200': {description: One page of titles, content: {application/json: {schema: {$ref: '#/components/schemas/Titles'}}}}
        default: *refused
  /api/records:
    get:
      operationId: records
      summary: Searches the library's own and harvested records
      description: Each Dublin Core element is a parameter too, such as title or creator.
      parameters:
        - {name: q, in: query, description: Words in any element, schema: {type: string}}
        - {name: op, in: query, schema: {enum: [and, or], default: and}}
        - {name: collection, in: query, description: 'A collection, a source of harvests or a category', schema: {type: string}}
        - {name: category, in: query, schema: {type: string}}
        - {name: author, in: query, description: A creator's whole name, schema: {type: string}}
        - {name: journal, in: query, description: An ISSN or a title, schema: {type: string}}
        - {name: volume, in: query, schema: {type: string}}
        - {name: issue, in: query, schema: {type: string}}
        - {name: registrant, in: query, schema: {type: string}}
        - {name: sort, in: query, schema: {enum: [relevance, issue, newest], default: relevance}}
        - {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 20}}
      responses:
        '200': {description: One page of records, content: {application/json: {schema: {$ref: '#/components/schemas/Records'}}}}
        default: *refused
  /health:
    get:
      operationId: health
      summary: Says whether every file of the configuration has loaded
      responses:
        '200': {description: The server answers, content: {application/json: {schema: {$ref: '#/components/schemas/Health'}}}}
components:
  schemas:
    Answer:
      type: object
      required: [results]
      properties:
        results: {type: array, items: {$ref: '#/components/schemas/Result'}}
    Result:
      type: object
      required: [citation, context, findings, services, excluded]
      properties:
        citation: {$ref: '#/components/schemas/Citation'}
        context: {$ref: '#/components/schemas/Context'}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        services: {type: array, description: The best first, items: {$ref: '#/components/schemas/Service'}}
        excluded: {type: array, items: {$ref: '#/components/schemas/Exclusion'}}
        heldYears: {type: string}
        pending: {type: boolean, description: A look-up was late or failed}
        partial: {type: boolean, description: The holdings have more copies than one answer shows}
    Citation:
      type: object
      description: Every other OpenURL tag and identifier stands under its own name.
      required: [genre, issns, isbns]
      additionalProperties: {type: string}
      properties:
        genre: {enum: [article, preprint, proceeding, bookitem, book, journal, conference, dissertation, patent, report, document, unknown]}
        title: {type: string, description: The journal or book}
        atitle: {type: string, description: The article or chapter}
        date: {type: string, pattern: '^\d{4}(-\d\d){0,2}$'}
        doi: {type: string}
        issns: {$ref: '#/components/schemas/Texts'}
        isbns: {$ref: '#/components/schemas/Texts'}
        authors: {$ref: '#/components/schemas/Texts'}
        otherIdentifiers: {$ref: '#/components/schemas/Texts'}
        retracted: {type: boolean}
    Context:
      type: object
      required: [version]
      properties:
        version: {enum: ['0.1', '1.0']}
        referrer: {type: string}
        pid: {type: string}
        id: {type: string}
        timestamp: {type: string}
        referringEntity: {$ref: '#/components/schemas/Texts'}
        requester: {$ref: '#/components/schemas/Texts'}
        resolver: {$ref: '#/components/schemas/Texts'}
        serviceTypes: {$ref: '#/components/schemas/Texts'}
    Finding:
      type: object
      required: [code, message]
      properties:
        code: {type: string}
        tag: {type: string}
        message: {type: string}
    Service:
      type: object
      required: [type, level, certain, name, url, free]
      properties:
        type: {$ref: '#/components/schemas/ServiceType'}
        level: {description: Where the link lands, enum: [article, chapter, book, issue, volume, journal, search]}
        certain: {type: boolean}
        name: {type: string}
        target: {type: string}
        package: {type: string}
        url: {type: string}
        coverage: {type: string}
        doubt: {type: string, description: Why it is not certain}
        heldAs: {type: string, description: A former or later title}
        listedAs: {type: string, description: 'The title, volume and edition in the list, where they tell this copy from others'}
        note: {type: string}
        outage: {type: string}
        free: {type: boolean}
        version: {enum: [published, accepted, preprint]}
    ServiceType:
      description: Only the first two claim full text.
      enum: [fulltext, open-access, print, ill, catalogue, abstract, publisher, citing, journal-info, bookstore, search]
    Exclusion:
      type: object
      required: [name, type, reason, message]
      properties:
        package: {type: string}
        name: {type: string}
        type: {$ref: '#/components/schemas/ServiceType'}
        reason: {enum: [before-coverage, after-coverage, embargo, audience, rule, no-link, duplicate]}
        message: {type: string}
    Records:
      type: object
      required: [total, page, pages, records]
      properties:
        total: {type: integer}
        page: {type: integer}
        pages: {type: integer}
        partial: {type: boolean, description: The search index is catching up}
        records: {type: array, items: {$ref: '#/components/schemas/Record'}}
    Record:
      type: object
      required: [id, url, title, forthcoming, changed]
      properties:
        id: {type: string}
        url: {type: string}
        registrant: {type: string}
        collection: {type: string}
        title: {type: string}
        date: {type: string}
        doi: {type: string}
        journal: {type: string}
        volume: {type: string}
        issue: {type: string}
        spage: {type: string}
        epage: {type: string}
        changed: {type: string}
        origin: {type: string, description: Its OAI identifier where it was harvested}
        creators: {$ref: '#/components/schemas/Texts'}
        issns: {$ref: '#/components/schemas/Texts'}
        categories: {$ref: '#/components/schemas/Texts'}
        forthcoming: {type: boolean}
        locations:
          type: array
          items: {type: object, properties: {url: {type: string}, kind: {enum: [digital, physical, description, unknown]}}}
    Titles:
      type: object
      required: [total, page, pages, titles]
      properties:
        total: {type: integer}
        page: {type: integer}
        pages: {type: integer}
        titles: {type: array, items: {$ref: '#/components/schemas/Title'}}
    Title:
      type: object
      required: [title, issns, coverage, online, url]
      properties:
        title: {type: string}
        issns: {$ref: '#/components/schemas/Texts'}
        coverage: {type: string}
        online: {type: array, items: {$ref: '#/components/schemas/Years'}}
        copies:
          type: array
          description: One link for each platform, the best first
          items:
            type: object
            required: [name, url]
            properties:
              name: {type: string}
              url: {type: string}
              coverage: {type: string}
              notice: {type: string, description: 'An outage, or why the copy is not certain'}
        url: {type: string, description: The journal's menu}
    Years:
      type: object
      required: [from]
      properties:
        from: {type: integer}
        to: {type: integer, description: Left out while the run goes on}
    Health:
      type: object
      required: [status, packages, rows, problems]
      properties:
        status: {enum: [ok, degraded]}
        packages: {type: integer}
        rows: {type: integer}
        problems: {type: array, items: {$ref: '#/components/schemas/Problem'}}
    Problem:
      type: object
      required: [file, severity, message, count]
      properties:
        file: {type: string}
        line: {type: integer}
        severity: {enum: [error, warning]}
        message: {type: string}
        count: {type: integer}
    Error:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [code, message]
          properties:
            code: {type: string}
            message: {type: string}
    Texts: {type: array, items: {type: string}}
