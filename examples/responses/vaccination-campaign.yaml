firebreak-response: 1
name: vaccination campaign
rules:
  # To vaccinate in an order of priority, add whom: "@plan.csv", from firebreak protect --csv plan.csv.
  - {when: every 1, from: 2, count: 4, do: vaccinate, efficacy: 0.9}
