Problem:
  description: A problem
  content:
    application/problem+json:
      schema:
        type: object
        required: [title]
        properties:
          title: {$ref: "../shared/title.json"}
