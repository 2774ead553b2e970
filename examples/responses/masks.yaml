# Needs the roles: --attributes examples/ward-roles.csv
firebreak-response: 1
name: staff masks
rules:
  # Between two masked people the rate is halved twice.
  - {when: cases 3, whom: "role=nurse,doctor,support", do: scale, by: 0.5, for: 30}
