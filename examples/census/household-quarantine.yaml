firebreak-response: 1
name: household quarantine
rules:
  - {when: enters I, do: detect, after: 2, chance: 0.5}
  - {when: detected, whom: same household, do: isolate, layers: [school, work, other], for: 10}
