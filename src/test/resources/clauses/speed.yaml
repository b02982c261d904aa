- title: The speed is read on the predicted curve
  rules: [speed.predicted, speed.power, speed.from-curve]
  ship: curves
  values: {V_ref: (7200 / 2.5) ^ (1 / 3)}
  noFindings: [speed-unsupported]
- title: A shaft generator is deducted once
  ship: curves
  with: {/shaftGenerators: [{ratedKw: 400}]}
  values: {V_ref: ((7200 - 225) / 2.5) ^ (1 / 3)}
- title: A shaft motor adds its power at the shaft
  rules: [speed.shaft-motors]
  ship: curves
  with: {/shaftMotors: [{ratedConsumptionKw: 1000, efficiency: 0.96}]}
  values: {V_ref: (7920 / 2.5) ^ (1 / 3)}
- title: Under a limit
  rules: [speed.power-limited]
  ship: curves
  with: {/propulsionLimitKw: 5760, /shaftMotors: [{ratedConsumptionKw: 1000}]}
  values: {V_ref: 12}
- title: A stated speed 0.05 kn from the curve's stands
  rules: [speed.confirmed]
  ship: curves
  with: {/propulsionLimitKw: 5760, /referenceSpeedKn: 12.05}
  values: {V_ref: 12.05}
  noFindings: [speed-mismatch]
- title: Further off, the curve's is used
  rules: [speed.corrected]
  ship: curves
  with: {/propulsionLimitKw: 5760, /referenceSpeedKn: 12.051}
  values: {V_ref: 12}
  findings: [speed-mismatch@/referenceSpeedKn]
- title: A curve is never extrapolated, whatever speed is stated
  ship: curves
  with: {/referenceSpeedKn: 14, /speedPower/eedi/1: {speedKn: 14, powerKw: 7199}}
  verdict: incomplete
  findings: [speed-outside-curve@/speedPower/eedi]
  absent: [V_ref]
- title: A trial at the EEDI draught is the curve, in any order
  rules: [speed.trial-at-draught]
  ship: curves
  with:
    /stage: final
    /seaTrial: {atEediDraught: true, points: [{speedKn: 15, powerKw: 7200}, {speedKn: 13, powerKw: 5000}, {speedKn: 14, powerKw: 6000}]}
  values: {V_ref: 15}
  noFindings: [sea-trial-insufficient]
- title: A ballast trial adjusts the predicted curve; two points are too few
  rules: [speed.trial-adjusted, trial.too-few]
  ship: curves
  with:
    /stage: final
    /seaTrial: {atEediDraught: false, points: [{speedKn: 10, powerKw: 2000}, {speedKn: 20, powerKw: 12800}]}
  values: {alpha: 1.125, V_ref: (7200 * 1.125 / 2.5) ^ (1 / 3)}
  findings: [sea-trial-insufficient@/seaTrial]
- title: A trial that stays under the propulsion power
  rules: [trial.too-narrow]
  ship: curves
  with:
    /stage: final
    /seaTrial: {atEediDraught: false, points: [{speedKn: 10, powerKw: 2000}, {speedKn: 12, powerKw: 3456}, {speedKn: 15, powerKw: 6750}]}
  findings: [sea-trial-insufficient@/seaTrial/points]
- title: A trial needs its draught
  rules: [speed.trial-draught-unstated]
  with: {/seaTrial: {points: [{speedKn: 10, powerKw: 2000}]}}
  findings: [missing-input@/seaTrial/atEediDraught]
