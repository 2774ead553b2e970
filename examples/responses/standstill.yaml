# For examples/movements.csv, with --directed and --replay. Times are in days.
firebreak-response: 1
name: six-day standstill
rules:
  # Nothing leaves a holding for six clear days after the day on which animals arrive.
  - {when: receives, do: scale, by: 0, side: out, for: 7}
