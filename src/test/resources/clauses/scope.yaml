- title: Under 400 GT is out of scope, and the index is still worked out
  rules: [scope.small, verdict.out-of-scope]
  with: {/ship/grossTonnage: 399.9}
  verdict: out-of-scope
  findings: [out-of-scope@/ship/grossTonnage]
  values: {attainedEedi: 4016476.8 / 1120000}
  absent: [requiredEedi]
- title: 400 GT is in scope
  with: {/ship/grossTonnage: 400}
  verdict: non-compliant
- title: No gross tonnage is taken as 400 or more
  rules: [scope.tonnage-unstated]
  with: {/ship/grossTonnage: null}
  verdict: non-compliant
  findings: [assumed-value@/ship/grossTonnage]
- title: Domestic voyages
  rules: [scope.domestic]
  with: {/ship/domesticOnly: true}
  findings: [out-of-scope@/ship/domesticOnly]
- title: Polar category A
  rules: [scope.polar]
  with: {/ship/polarCategory: A}
  findings: [out-of-scope@/ship/polarCategory]
- title: Polar category B is in scope
  with: {/ship/polarCategory: B}
  noFindings: [out-of-scope]
- title: Another type
  rules: [scope.other-type]
  with: {/ship/type: other}
  findings: [out-of-scope@/ship/type]
- title: A diesel-electric tanker is out of scope, which comes before incomplete
  rules: [scope.non-conventional]
  ship: electric
  with: {/ship/type: tanker}
  verdict: out-of-scope
  absent: [attainedEedi]
- title: A diesel-electric LNG carrier before the late dates
  rules: [scope.non-conventional-early]
  ship: electric
  with: {/ship/contractDate: "2015-08-31", /ship/deliveryDate: "2019-08-31"}
  findings: [out-of-scope@/propulsion]
- title: A diesel-electric LNG carrier that reaches them by its delivery
  ship: electric
  with: {/ship/contractDate: "2015-08-31", /ship/deliveryDate: "2019-09-01"}
  values: {phase: 1}
  noFindings: [out-of-scope]
- title: Not a new ship
  rules: [scope.not-new]
  with: {/ship/contractDate: "2012-12-31", /ship/deliveryDate: "2015-06-30"}
  verdict: out-of-scope
- title: The contract sets the phase, and a later keel does not count beside it
  rules: [phase.reached, phase.by-start, size.deadweight, size.band]
  with: {/ship/contractDate: "2019-12-31", /ship/keelDate: "2021-01-01", /ship/deliveryDate: "2023-12-31"}
  values: {phase: 1}
  noFindings: [unconfirmed-source]
- title: With no contract the keel counts
  rules: [date.keel]
  with: {/ship/contractDate: null, /ship/keelDate: "2020-07-01", /ship/deliveryDate: "2022-01-01"}
  values: {phase: 2}
- title: A late delivery raises the phase, by a date that is unconfirmed
  rules: [date.delivery, phase.by-delivery, result.unconfirmed]
  with: {/ship/deliveryDate: "2029-01-01"}
  values: {phase: 3}
  findings: [unconfirmed-source]
- title: A conversion regarded as new goes by its own date alone
  rules: [date.conversion]
  with: {/stage: conversion, /conversion: {date: "2016-01-01", regardedAsNew: true}}
  values: {phase: 1}
- title: It needs that date
  rules: [date.conversion-unstated]
  with: {/conversion: {regardedAsNew: true}}
  verdict: incomplete
  findings: [missing-input@/conversion/date]
- title: Any other conversion keeps the ship's dates
  rules: [date.conversion-undecided]
  with: {/stage: conversion, /conversion: {date: "2030-01-01"}}
  values: {phase: 2}
  findings: [unstated-input@/conversion/regardedAsNew]
- title: No dates at all
  rules: [date.none, verdict.incomplete]
  with: {/ship/contractDate: null, /ship/deliveryDate: null}
  verdict: incomplete
  findings: [missing-input@/ship/contractDate]
  values: {attainedEedi: 4016476.8 / 1120000}
- title: No delivery date
  rules: [date.delivery-unstated]
  with: {/ship/deliveryDate: null}
  findings: [assumed-value@/ship/deliveryDate]
  values: {phase: 2}
- title: Only a delivery date
  rules: [date.start-unstated]
  with: {/ship/contractDate: null}
  findings: [unstated-input@/ship/contractDate]
  values: {phase: 2}
- title: A contract that reaches a higher phase than the delivery
  rules: [date.contract]
  with: {/ship/contractDate: "2025-01-01", /ship/deliveryDate: "2027-01-01"}
  values: {phase: 3}
- title: An unconfirmed date is flagged for a ship with no required value too
  with: {/ship/deadweightT: 9000, /ship/deliveryDate: "2029-01-01"}
  values: {phase: 3}
  findings: [unconfirmed-source]
