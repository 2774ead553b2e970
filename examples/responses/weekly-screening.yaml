# Everyone who is present is tested once a week. Times are in days.
firebreak-response: 1
name: weekly screening
rules:
  - {when: every 7, do: detect, after: 1, efficacy: 0.9}
  - {when: detected, do: isolate, for: 14}
