# For examples/stays.csv, with --replay and --imported. Times are in days.
firebreak-response: 1
name: screening on arrival
rules:
  # The result takes a day, and finds nine carriers in ten.
  - {when: arrives, do: detect, after: 1, efficacy: 0.9}
  - {when: detected, do: isolate, for: 14}
