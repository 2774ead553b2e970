firebreak-response: 1
name: ring vaccination
rules:
  - {when: enters I, do: detect, chance: 0.8, after: 2}
  # "contacts 2" would take in the contacts of contacts.
  - {when: detected, whom: contacts, do: vaccinate, chance: 0.9, efficacy: 0.9, after: 1}
