"""An agency's profile with a fact of each kind, a list, a crew note and a third language."""

from ivr.files import DIALOGS

QUESTIONS = """\
    takes_thinner: Do {you} take a blood thinner?
    recent_fall: Have {you} had a fall in the last day?
    days_ill: For how many days have {you} been ill?
    pain: Is {your} pain mild or severe, or is there none?
    pain_none: none
    pain_mild: mild
    pain_severe: severe
    has_dog: Is there a dog in the house?"""
PROFILE = """\
format: 2
extends: indiana
name: county
languages:
  vi: {voice: Google.vi-VN-Standard-A, locale: vi-VN, wording: wording/vi.yaml}
facts:
  takes_thinner: {label: takes a <b>blood</b> thinner}
  recent_fall: {label: fell in the last day}
  days_ill: {label: days ill, kind: number, from: 0, to: 60, unit: days}
  pain: {label: pain, kind: choice, choices: [none, mild, severe]}
  has_dog: {label: a dog in the house}
lists:
  county_risks: [takes_thinner, recent_fall]
wording:
  en:
QUESTIONS
  vi:
QUESTIONS
  es:
    takes_thinner: ¿Toma {you} un anticoagulante?
    recent_fall: ¿Se cayó {you} en el último día?
    days_ill: ¿Cuántos días lleva {you} con síntomas?
    pain: ¿El dolor es leve o fuerte, o no hay ninguno?
    pain_none: ninguno
    pain_mild: leve
    pain_severe: fuerte
    has_dog: ¿Hay un perro en la casa?
phrases:
  en:
    takes_thinner: [blood thinner, warfarin]
    pain: {severe: [agony]}
adjustments:
  - rule: A blood thinner, a fall, a long illness or severe pain needs a clinician
    when:
      all:
        - disposition: home_care
        - any: [takes_thinner, recent_fall, {days_ill: {over: 5}}, {pain: severe}]
    then: {route: telehealth, disposition: see_today}
notes:
  - {when: has_dog, text: Beware of the dog}
""".replace("QUESTIONS", QUESTIONS)
# By key, an adult with a fever whom the county's own questions leave at home.
AT_HOME = {"complaint": "1", "caller": "1", "age": "40#", "fever": "1", "days_ill": "2#", "pain": "1"}


def county(folder):
    """The third language is English under another name, and has no phrases."""
    english = (DIALOGS / "wording" / "en.yaml").read_text(encoding="utf-8")
    (folder / "wording").mkdir(exist_ok=True)
    (folder / "wording" / "vi.yaml").write_text(english.replace("English", "Vietnamese"), encoding="utf-8")
    path = folder / "county.yaml"
    path.write_text(PROFILE, encoding="utf-8")
    return str(path)
