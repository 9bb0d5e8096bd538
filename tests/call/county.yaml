format: 2
extends: indiana
name: sample-county
languages: {es: none}
facts:
  takes_thinner: {label: takes a blood thinner}
  recent_fall: {label: fell in the last day}
  on_dialysis: {label: on dialysis}
  snake_bite: {label: bitten by a snake, complaint: other}
  lightning: {label: struck by lightning}
  has_dog: {label: a dog is in the house}
  days_ill: {label: days ill, kind: number, from: 0, to: 60}
  pain: {label: pain, kind: choice, choices: [none, mild, severe]}
lists:
  county_risks: [takes_thinner, recent_fall, on_dialysis]
  outdoors: [snake_bite, lightning]
wording:
  en:
    county_risks: Do {you} take a blood thinner, have dialysis, or have {you} had a fall?
    takes_thinner: Do {you} take a blood thinner?
    recent_fall: Have {you} had a fall in the last day?
    on_dialysis: Are {you} on dialysis?
    snake_bite: Did a snake bite {you_object}?
    snake_bite_item: A snake bite.
    lightning: Did lightning strike {you_object}?
    lightning_item: A lightning strike.
    has_dog: Is there a dog in the house?
    days_ill: For how many days have {you} been ill?
    pain: Is {your} pain mild or severe, or is there none?
phrases:
  en:
    takes_thinner: [blood thinner, warfarin]
    snake_bite: [rattlesnake]
    days_ill: [been ill]
    pain: {severe: [agony]}
adjustments:
  - rule: A snake bite or lightning is an emergency
    when: {any: [snake_bite, lightning]}
    then: {urgency: emergency}
  - rule: Some patients need a clinician
    when:
      disposition: home_care
      any: [takes_thinner, recent_fall, on_dialysis, {days_ill: {over: 5}}, {pain: severe}]
    then: {route: telehealth, disposition: see_today}
notes:
  - {when: has_dog, text: Ask for the dog to be shut away.}
