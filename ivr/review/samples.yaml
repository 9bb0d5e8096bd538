# The callers whose calls the review document plays. To any other question they give the mildest answer.
callers:
  - title: An adult of 30 with a fever
    facts: {complaint: sick, caller: self, age: 30, fever: yes}
  - title: A parent whose child of 3 has a cough
    facts: {complaint: sick, caller: other, age: 3, cough: yes}
