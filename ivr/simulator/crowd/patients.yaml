# The rates of fictional patients. They are chosen to exercise every rule, and describe no real population.

# Weights.
complaints: {sick: 70, breathing: 8, chest_pain: 5, headache: 5, other: 7, question: 5}
ages:
  - {lowest: 0, highest: 0, weight: 2}
  - {lowest: 1, highest: 4, weight: 8}
  - {lowest: 5, highest: 17, weight: 14}
  - {lowest: 18, highest: 65, weight: 62}
  - {lowest: 66, highest: 95, weight: 14}

# The chance of a yes, for the facts named here, and then for any other shipped fact.
common:
  fever: 0.6
  cough: 0.55
  sore_throat: 0.3
  body_aches: 0.3
  runny_nose: 0.3
  chills_sweats: 0.2
  headache: 0.15
  vomiting: 0.08
  diarrhea: 0.08
  high_risk_condition: 0.08
  short_of_breath: 0.05
  life_threat: 0.04
  anyone_ill: 0.3
  nose_clears: 0.5
  fever_settled: 0.5
  fever_3_days: 0.15
  nasal_10_days: 0.1
rare: 0.025
unsure: 0.005

# Nobody is unsure of these.
grave: [gasping, cannot_speak, not_alert, color_change, neuro_signs, sudden_headache]
grave_rate: 0.005

# The line works these out for itself, and each caller rings once.
never: [repeat_caller, other_problem]

# Each fact on the left brings those on the right with it.
brings:
  gasping: [short_of_breath]
  cannot_speak: [short_of_breath]
  not_alert: [danger_signs]
  sudden_headache: [headache, neuro_signs]
  vomiting_repeated: [vomiting]
  asthma_copd: [lung_heart_disease]
  heart_history: [high_risk_condition]
  fever_over_105: [fever]
  fever_3_days: [fever]
  fever_returned: [fever]
  cough_3_weeks: [cough]
  nasal_10_days: [runny_nose]

# With a profile's own facts, these are shares of patients, however many facts it has: those made to fit one of
# the rows that name its own facts, and those with one such fact set at random.
fit_a_row: 0.3
one_at_random: 0.15
