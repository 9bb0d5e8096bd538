format: 2
about: A child who is not passing water reaches a person.
turns:
  - life_threat: no
  - complaint: my son has a fever and no wet nappy for 10 hours
  - age: 2#
  - neuro_signs: no
  - poisoning: no
  - short_of_breath: no
  - sick_child: no
  - location: 12 Example Street
outcome:
  route: dispatcher
  disposition: safety_net
  facts: {dehydrated: yes}
