# As en.yaml, for the prompts that east-of-england words in its own way.
format: 1

prompts:
  danger_signs: Do {you} have new confusion or fainting, a stiff neck, a new rash, severe tummy pain, or are {you} coughing up blood?
  advice_line: For advice at any time, call {advice_line}.
  home_care: >
    From your answers, this can be looked after at home. {You} should stay home for seven days, and keep
    away from older and vulnerable people. Wash hands often, for 20 seconds, with soap and water. Rest
    and drink plenty. If new symptoms come, call {advice_line}.
