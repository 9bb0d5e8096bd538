# What the speech engines need to know about each language. A language that is not here still works as far
# as eSpeak and Whisper have it, without these aids. All the words are model-written.

# The language of IVR_VOSK_MODEL, and of `ivr audio download vosk` without --language.
default: en

# Piper's voices, the clearest first. A model's name starts with its locale, and it speaks only that language.
piper_voices:
  ljspeech: en_US-ljspeech-medium
  john: en_US-john-medium

# accent           eSpeak's voice when it has none for the call's own locale.
# vosk_url         The model that `ivr audio download vosk` fetches.
# essential_words  A Vosk model that lacks one of these is reported.
# likely_answers   By question, or for any yes_no question. Whisper leans towards them, and can still write other words.
# word_for_no      Whisper must hear this word without the likely answers too. Required with them.
# same_words       Whisper's doubt between a word and its partner here is not doubt about the answer.
languages:
  en:
    accent: en-US
    vosk_url: https://alphacephei.com/vosk/models/vosk-model-small-en-us-0.15.zip
    essential_words: yes no help zero one two three four five six seven eight nine
    likely_answers:
      yes_no: Yes. No. Not sure.
      age: 3 weeks. 34. 8. 5. 61. 10 months. 0. 2. 19. 6. 1. 70 years. 4.
      caller: Me. Myself. Someone else.
      complaint: Sick. Fever. Cough. Breathing. Chest pain. Headache. Something else. A question.
    word_for_no: no
    same_words: &same {yeah: yes, yep: yes, yup: yes, nope: no, nah: no, know: no}
  es:
    vosk_url: https://alphacephei.com/vosk/models/vosk-model-small-es-0.42.zip
    essential_words: sí no ayuda cero uno dos tres cuatro cinco seis siete ocho nueve
    likely_answers:
      yes_no: Sí. No. No sé.
      age: 3 semanas. 34. 8. 5. 61. 10 meses. 0. 2. 19. 6. 1. 70 años. 4.
      caller: Yo. Otra persona.
      complaint: Enfermo. Fiebre. Tos. Respirar. Dolor de pecho. Dolor de cabeza. Una pregunta.
    word_for_no: no
    same_words: *same
