openapi: 3.1.0
info: { title: Lending library, version: 2.0.0 }
servers: [{ url: /api }]
paths:
  /books:
    get:
      tags: [books]
      operationId: listBooks
      summary: List the books, newest first.
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: 50 } }
      responses:
        200:
          description: The books.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Book" } }
  /loans:
    post:
      tags: [loans]
      operationId: borrowBook
      summary: Borrow a book.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Loan" }
      responses:
        201:
          description: The loan.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Loan" }
  /loans/{id}/renewal:
    post:
      tags: [loans]
      operationId: renewLoan
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        204: { description: Renewed. }
components:
  schemas:
    Book:
      type: object
      required: [id, title, author, branch]
      properties:
        id: { type: string }
        title: { type: string }
        author: { type: string }
        branch: { $ref: "#/components/schemas/Branch" }
    Loan:
      type: object
      required: [id, bookId]
      properties:
        id: { type: string, readOnly: true }
        bookId: { type: string }
        pickUp: { $ref: "#/components/schemas/Branch" }
    Branch:
      type: object
      required: [name]
      properties:
        name: { type: string }
        openOnSundays: { type: boolean }
