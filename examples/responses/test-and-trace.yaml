firebreak-response: 1
name: test and trace
rules:
  - {when: enters I, do: detect, chance: 0.8, after: 2}
  - {when: detected, do: isolate, for: 7}
  # A day later most contacts are tested, and those found are isolated and traced in turn.
  # With --replay, add how far back to look, such as "within: 3".
  - {when: detected, whom: contacts, do: detect, chance: 0.7, efficacy: 0.9, after: 1}
