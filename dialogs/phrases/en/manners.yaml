# English that is no answer: echoes, greetings, and asking for time, an explanation or advice.
format: 1

manners:
  # A run of a prompt is an echo if it has one of these, which a caller who answers in its words leaves out.
  line_only:
    - (<aux>|would|can|shall|may) (you|they|anyone|someone|things)|you|your|anyone|if|press|dial
    - ^ (<aux>|shall|may) (it|this|that|there|the|their|any|i|we)|(what|who|where) is|how old|which
    - say (yes|the|it|english)|at any time|automated line|stay on the line|in a few words|tell me|such as
  # So is a list's tail.
  or: or
