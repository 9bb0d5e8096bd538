# Release 1's words for the prompts that have been reworded since. A format-1 profile still says these, so
# that its recordings fit.
format: 1

prompts:
  anyone_ill: Is anyone feeling ill right now?
  danger_signs: Do {you} have new confusion or fainting, a stiff neck, a new rash, severe belly pain, or are {you} coughing up blood?
  home_care: >
    From your answers, this can be cared for at home. {You} should rest, drink plenty of fluids, and stay
    home, away from other people. Cover coughs, and wash hands often. Fever medicine can help, taken as the
    label says.
  home_care_child: >
    From your answers, this can be cared for at home. {You} should rest, drink plenty of fluids, and stay
    home, away from other people. Children's fever medicine can help, taken as the label says, but never
    aspirin.
  warning_signs: >
    Dial {emergency_number} at once if {you} have trouble breathing, chest pain, confusion or blue lips, or
    are hard to wake. Call us back if it gets worse, or is no better in 3 days.
  mention_symptoms: Mention {your} symptoms to any clinic or service before going in.
  goodbye: If things get worse, call us back, or in an emergency dial {emergency_number}. Take care. Goodbye.
  offer_text: Would you like this advice as a text message?
  offer_advice_line: Would you like me to connect you to the advice line?
  offer_repeat: Would you like to hear the advice again?
  wait_suicide: Please stay on the line with me. Someone will be with you very soon.
