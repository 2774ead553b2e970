firebreak-response: 1
name: school closure
rules:
  - {when: cases 50, whom: everyone, do: isolate, layers: [school], for: 28}
