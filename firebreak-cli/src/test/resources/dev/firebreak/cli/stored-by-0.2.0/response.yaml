firebreak-response: 1
name: "all kinds: NO 007"
rules:
  - {when: enters I, do: detect, chance: 0.8, efficacy: 0.9, after: "gamma:mean=0.5,shape=3"}
  - {when: detected, do: isolate, for: 7}
  - {when: detected, whom: contacts 2, do: vaccinate, count: 50%, after: 0.1}
  - {when: detections 2, whom: [007, Zoë], do: scale, by: 0.3, side: in, for: 30}
  - {when: every 1, from: 0.5, until: 3, whom: compartment I, count: 1, do: move, to: R}
  - {when: at 0.2, whom: "@priced-plan.csv", in: [S], do: vaccinate, for: "lognormal:mean=2,sd=1"}
  - {when: cases 4, whom: cost=1, do: isolate}
  - {when: enters R, whom: same cost, do: detect}
