# Times are in the unit of the rates: days, on the example ward.
firebreak-response: 1
name: isolation
rules:
  # Four cases in five are noticed, two days after they become infectious.
  - {when: enters I, do: detect, chance: 0.8, after: 2}
  - {when: detected, do: isolate, for: 7}
