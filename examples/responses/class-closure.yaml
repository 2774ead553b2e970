# For the example school: examples/school.csv --layer setting --attributes examples/school-classes.csv
firebreak-response: 1
name: class closure
rules:
  - {when: enters I, do: detect, chance: 0.6, after: 2}
  # The class stays at home, where its pupils still meet their siblings.
  - {when: detected, whom: same class, do: isolate, for: 7, layers: [class, yard]}
