# The rates of fictional patients. They are chosen to exercise every rule, and describe no real population.

# Weights.
complaints: {sick: 70, breathing: 8, chest_pain: 5, headache: 5, other: 7, question: 8}
purposes: {ambulance: 3, information: 3, health: 2, office: 2}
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
  lingering: 0.05
  other_problem: 0.06
  cancelling: 0.25
  got_worse: 0.35
  wrong_number: 0.3
rare: 0.025
unsure: 0.005

# Nobody is unsure of these.
grave:
  [gasping, cannot_speak, not_alert, color_change, neuro_signs, sudden_headache, cardiac_signs, self_harm,
   poisoning, throat_closing, gut_bleeding, sudden_severe_pain, major_force]
grave_rate: 0.005

# With these complaints, a further chance of a yes.
likelier:
  chest_pain: {cardiac_signs: 0.3}
  other:
    {neuro_signs: 0.08, self_harm: 0.04, poisoning: 0.04, throat_closing: 0.04, gut_bleeding: 0.04,
     sudden_severe_pain: 0.04, major_force: 0.04}

# The share of patients who have an oximeter, and its readings.
oximeters: 0.06
readings: [88, 91, 92, 93, 94, 95, 96, 97, 98, 99]

# Nobody younger has these.
from_age: {self_harm: 10}

# Each caller rings once.
never: [repeat_caller]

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
  cardiac_signs: [chest_pain]
  fever_3_days: [fever, lingering]
  fever_returned: [fever, lingering]
  cough_3_weeks: [cough, lingering]
  nasal_10_days: [runny_nose, lingering]

# With a profile's own facts, these are shares of patients, however many facts it has: those made to fit one of
# the rows that name its own facts, and those with one such fact set at random.
fit_a_row: 0.3
one_at_random: 0.15
