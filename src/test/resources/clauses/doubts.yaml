- title: The ship whole is ordinary, and passes in silence
  ship: whole
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: The ship tested is ordinary, and passes in silence
  ship: tested
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: The ship tabled is ordinary, and passes in silence
  ship: tabled
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: The ship ferry is ordinary, and passes in silence
  ship: ferry
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: Holds in cubic feet
  rules: [doubt.volume-in-box, doubt.volume-per-tonne, doubt.volume-per-tonnage, doubt.impossible]
  ship: whole
  with: {/ship/cargoVolumeM3: 3425000}
  findings: ["inconsistent-input@/ship/cargoVolumeM3~32.7 times the hull's box", "inconsistent-input~41.8 m³ per tonne", "inconsistent-input~77.8 m³ per gross ton", "inconsistent-input~is 3,425,000 m³; in cubic feet it would be 97,000 m³"]
- title: A deadweight with a zero too many is blamed, not the figures around it
  rules: [doubt.weight-balance, doubt.deadweight-share, doubt.deadweight-in-box, doubt.deadweight-tonnage, doubt.size]
  ship: whole
  with: {/ship/deadweightT: 820000}
  findings: ["inconsistent-input@/ship/deadweightT~come to 8.70 times", "inconsistent-input~8.56 of the displacement", "inconsistent-input~7.63 times what the hull's box", "inconsistent-input~18.6 times the gross tonnage", "implausible-value~deadweight is 820,000 t", "inconsistent-input~with one zero less it would be 82,000 t"]
  noFindings: ["inconsistent-input@/ship/grossTonnage", "inconsistent-input@/ship/displacementM3"]
- title: A breadth in feet
  rules: [doubt.block-coefficient, doubt.length-breadth, doubt.breadth-draught, doubt.tonnage-in-box]
  ship: whole
  with: {/ship/breadthM: 105.84}
  findings: ["inconsistent-input@/ship/breadthM~block coefficient is 0.272", "inconsistent-input~2.13 times the breadth", "implausible-value~7.32 times the draught", "inconsistent-input~0.128 per cubic metre", "inconsistent-input~in feet it would be 32.3 m"]
- title: An unusual figure on which the verdict rests
  rules: [doubt.enhancement, doubt.unusual, doubt.rework, doubt.verdict]
  ship: whole
  with: {/ship/structuralEnhancementT: 4000, /referenceSpeedKn: 13.8}
  verdict: compliant
  findings: ["implausible-value@/ship/structuralEnhancementT~29.0% of the lightweight", "verdict-in-doubt@/ship/structuralEnhancementT~at 276 t, it would be non-compliant, at an attained EEDI of 3.57 against a required 3.49"]
  noFindings: ["inconsistent-input"]
- title: The same figure on a ship that passes without it
  ship: whole
  with: {/ship/structuralEnhancementT: 4000}
  findings: ["implausible-value"]
  noFindings: ["verdict-in-doubt", "inconsistent-input"]
- title: And on one that fails with it
  ship: whole
  with: {/ship/structuralEnhancementT: 4000, /referenceSpeedKn: 13}
  verdict: non-compliant
  findings: ["implausible-value"]
  noFindings: ["verdict-in-doubt", "inconsistent-input"]
- title: Two doubts that decide only together
  ship: whole
  with: {/ship/structuralEnhancementT: 2000, /mainEngines/0/fuel: hfo, /referenceSpeedKn: 13.85}
  findings: ["verdict-in-doubt~, and the structural enhancement at"]
- title: A crane load in kN, and a reach in feet
  rules: [doubt.cargo-gear, doubt.crane-reach]
  ship: hull
  with: {/ship/type: general-cargo, /cargoGear: {cranes: [{count: 2, swlT: 600, reachM: 80}]}}
  findings: ["implausible-value~cargo gear factor is 1.28", "implausible-value~reaches 3.33 times the breadth"]
- title: A bulk carrier at 26 knots, with its displacement estimated
  rules: [doubt.admiralty, doubt.displacement]
  ship: bulk
  with: {/referenceSpeedKn: 26}
  findings: ["inconsistent-input@/referenceSpeedKn~admiralty coefficient, which ties the speed to the power, is 6.54", "inconsistent-input~in km/h it would be 14.0 kn"]
- title: What could not be checked
  rules: [doubt.not-checked, doubt.no-curve]
  ship: bulk
  findings: ["not-checked:info~/ship/lppM", "not-checked~/ship/lightweightT", "not-checked~/speedPower/eedi"]
- title: With every field, nothing is left unchecked
  ship: tested
  noFindings: ["not-checked"]
- title: An engine of half the power that the curves and the trial were made for
  rules: [doubt.curve-centre, doubt.curve-top, doubt.trial-power]
  ship: tested
  with: {/mainEngines/0/mcrKw: 4850, /seaTrial: {atEediDraught: false, points: [{speedKn: 15, powerKw: 6640}]}}
  findings: ["implausible-value~0.556 times the power in the middle", "implausible-value~runs to 2.08 times", "implausible-value~reaches 137% of the installed"]
- title: A trial that beats its prediction
  rules: [doubt.trial-adjustment]
  ship: tested
  with: {/mainEngines/0/sfc/1/gPerKwh: 166, /seaTrial: {atEediDraught: false, points: [{speedKn: 15, powerKw: 5800}]}}
  findings: ["implausible-value@/seaTrial/points~1.14 times that measured", "verdict-in-doubt"]
- title: A ballast trial marked as laden
  rules: [doubt.laden-trial, doubt.laden-trial-as-ballast]
  ship: tested
  with: {/seaTrial: {atEediDraught: true, points: [{speedKn: 14, powerKw: 5400}, {speedKn: 16, powerKw: 8060}]}}
  findings: ["inconsistent-input~EEDI draught is 1.25 times", "implausible-value~trial draught is 1.00 times"]
- title: One trial speed a knot out
  rules: [doubt.trial-scatter]
  ship: tested
  with: {/seaTrial: {atEediDraught: true, points: [{speedKn: 12, powerKw: 4250}, {speedKn: 15.1, powerKw: 7275}, {speedKn: 16, powerKw: 10074}]}}
  findings: ["implausible-value~beats the prediction 1.16 times"]
- title: Curves swapped
  rules: [doubt.ballast-curve]
  ship: tested
  with: {/speedPower/trial: [{speedKn: 12, powerKw: 5100}, {speedKn: 16, powerKw: 12089}]}
  findings: ["inconsistent-input@/speedPower/eedi~1.20 times the power of the laden"]
- title: A limit with the speed unchanged
  rules: [doubt.limit-without-curve]
  ship: whole
  with: {/propulsionLimitKw: 9000, /referenceSpeedKn: 13.5}
  findings: [verdict-in-doubt~no curve shows otherwise]
  noFindings: [implausible-value]
- title: A limit that leaves little power
  rules: [doubt.limit]
  ship: whole
  with: {/propulsionLimitKw: 3800, /referenceSpeedKn: 11}
  findings: [implausible-value~39.2% of the installed]
- title: A crude carrier ticked as a chemical tanker
  rules: [doubt.large-chemical-tanker]
  ship: whole
  with: {/ship/type: tanker, /ship/chemicalTanker: true, /mainEngines/0/mcrKw: 11500}
  findings: [verdict-in-doubt@/ship/chemicalTanker]
- title: A table that lacks its lighting should pass by the formula too
  rules: [doubt.table-incomplete]
  ship: tabled
  with: {/powerTable/loads/2: null}
  findings: [verdict-in-doubt~P_AE by the formula]
- title: Methanol at the consumption of diesel
  rules: [doubt.gas-efficiency, doubt.gas-against-liquid]
  ship: dual
  with: {/mainEngines/0/gasMode/fuel: methanol, /fuelTanks/0: {fuel: methanol, volumeM3: 4000, densityKgM3: 790, fillingRate: 0.98}}
  findings: ["inconsistent-input~efficiency of 129%", "inconsistent-input~0.410 times the energy"]
- title: An SFC in g/PSh
  rules: [doubt.efficiency, doubt.sfc-at-50]
  ship: whole
  with: {/auxiliaryEngines/0/sfc/0/gPerKwh: 152}
  findings: ["inconsistent-input@/auxiliaryEngines/0/sfc/0/gPerKwh~efficiency of 55.5%", "inconsistent-input~in g/PSh it would be 207 g/kWh", "inconsistent-input~0.760 times that at 75%"]
- title: Two digits swapped at one load
  rules: [doubt.sfc-at-75]
  ship: whole
  with: {/mainEngines/0/sfc: [{loadPct: 50, gPerKwh: 178}, {loadPct: 75, gPerKwh: 157}, {loadPct: 100, gPerKwh: 177}]}
  findings: ["implausible-value~0.887 times the lower", "verdict-in-doubt"]
- title: No pilot fuel, and gas named as the pilot
  rules: [doubt.pilot, doubt.oil-expected]
  ship: dual
  with: {/mainEngines/0/gasMode/sfc/0/pilotGPerKwh: 0, /mainEngines/0/gasMode/pilotFuel: lng}
  findings: ["inconsistent-input~pilot fuel is 0.00%", "inconsistent-input@/mainEngines/0/gasMode/pilotFuel"]
- title: A tolerance as a fraction
  rules: [doubt.tolerance]
  ship: whole
  with: {/mainEngines/0/sfcTolerancePct: 0.05}
  findings: ["implausible-value~as a fraction it would be 5.00%", "verdict-in-doubt"]
- title: Heavy fuel oil with no calorific value decides the verdict
  rules: [doubt.calorific-value]
  ship: whole
  with: {/mainEngines/0/fuel: hfo, /referenceSpeedKn: 14}
  findings: ["verdict-in-doubt@/mainEngines/0/sfcLcvKjPerKg"]
  noFindings: ["implausible-value"]
- title: With the calorific value stated, it stands
  ship: whole
  with: {/mainEngines/0/fuel: hfo, /mainEngines/0/sfcLcvKjPerKg: 40200, /referenceSpeedKn: 14}
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: A slow-speed engine on gas alone
  rules: [class.pure-gas-engine, doubt.pure-gas-large]
  ship: whole
  with: {/mainEngines/0/fuel: lng, /mainEngines/0/sfc/1/gPerKwh: 150, /referenceSpeedKn: 13, /fuelTanks: [{fuel: lng, volumeM3: 3000}]}
  findings: ["implausible-value~slow-speed", "verdict-in-doubt~on diesel"]
- title: A pure gas engine on a ship full of oil
  rules: [doubt.pure-gas-oil-tanks]
  ship: whole
  with: {/mainEngines/0/fuel: lng, /mainEngines/0/sfc/1/gPerKwh: 150, /referenceSpeedKn: 13, /mainEngines/0/testCycle: E2, /fuelTanks: [{fuel: lng, volumeM3: 590}, {fuel: hfo, volumeM3: 410}]}
  findings: ["implausible-value~most of the fuel", "verdict-in-doubt"]
- title: A pure gas engine with no tank
  rules: [doubt.pure-gas-no-tank]
  ship: whole
  with: {/mainEngines/0/fuel: lng, /mainEngines/0/sfc/1/gPerKwh: 150, /referenceSpeedKn: 13, /mainEngines/0/testCycle: E2}
  findings: ["verdict-in-doubt"]
  noFindings: ["implausible-value"]
- title: A pure gas engine with its tank
  ship: whole
  with: {/mainEngines/0/fuel: lng, /mainEngines/0/sfc/1/gPerKwh: 150, /referenceSpeedKn: 13, /mainEngines/0/testCycle: E2, /fuelTanks: [{fuel: lng, volumeM3: 600}, {fuel: diesel, volumeM3: 400}]}
  verdict: compliant
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: Machines with no losses, and one motor of two
  rules: [doubt.generator-efficiency, doubt.chain-efficiency, doubt.engines-against-motors]
  ship: cruise
  with: {/generators/0/efficiency: 1, /propulsionMotors/0: {ratedOutputKw: 10000, chainEfficiency: 0.99}}
  findings: ["inconsistent-input~generator's efficiency is 1.00", "implausible-value~chain efficiency is 0.990", "implausible-value~3.00 times the output"]
- title: Shaft machines out of measure
  rules: [doubt.motor-efficiency, doubt.shaft-generator]
  ship: whole
  with: {/shaftMotors: [{ratedConsumptionKw: 500, efficiency: 0.995}], /shaftGenerators: [{ratedKw: 6000}]}
  findings: ["implausible-value~motor's efficiency is 0.995", "implausible-value~11.9 times the auxiliary power"]
- title: Technologies that save too much
  rules: [doubt.propulsion-saving, doubt.electric-saving]
  ship: whole
  with: {/innovativeTechnologies: [{category: B-1, powerKw: 1800}, {category: C-1, powerKw: 500}]}
  findings: ["implausible-value~24.7% of the propulsion", "inconsistent-input~103% of the electric"]
- title: A technology that is not always available
  rules: [doubt.availability]
  ship: whole
  with: {/referenceSpeedKn: 13.7, /innovativeTechnologies: [{category: B-1, powerKw: 400, availability: 0.3}]}
  findings: ["verdict-in-doubt@/innovativeTechnologies/0/availability"]
- title: Sails entered as always available
  rules: [doubt.technology-category]
  ship: whole
  with: {/innovativeTechnologies: [{description: Rotor sails, category: B-1, powerKw: 400}]}
  findings: ["implausible-value~wind propulsion"]
- title: A hybrid with engines on the shafts
  rules: [doubt.hybrid]
  ship: whole
  with: {/propulsion: hybrid}
  verdict: out-of-scope
  findings: ["inconsistent-input@/propulsion~Enter it as diesel"]
- title: A diesel engine entered as a turbine
  rules: [doubt.turbine-with-cycle]
  ship: whole
  with: {/propulsion: steam-turbine}
  findings: ["inconsistent-input@/mainEngines/0/testCycle"]
- title: Token tanks
  rules: [doubt.fuel-days]
  ship: dual
  with: {/fuelTanks/0/volumeM3: 20, /fuelTanks/1/volumeM3: 5}
  findings: ["inconsistent-input~fuel tanks last 0.462 days"]
- title: The bunker tanks left out, which makes a little gas the primary fuel
  rules: [doubt.oil-left-out]
  ship: dual
  with: {/fuelTanks/0/volumeM3: 320, /fuelTanks/1/volumeM3: 130, /referenceSpeedKn: 13}
  verdict: compliant
  findings: ["implausible-value~the fuel tanks last 8.84 days", "verdict-in-doubt@/fuelTanks~enough oil for a usual endurance"]
- title: An oil tank with a zero too few, beside ample gas
  rules: [doubt.liquid-days]
  ship: dual
  with: {/fuelTanks/0/volumeM3: 1000, /fuelTanks/1/volumeM3: 150}
  findings: ["implausible-value~liquid fuel tanks last 4.36 days, where 4.5 or more is usual"]
- title: As little oil is ordinary when it is a third of the gas
  ship: dual
  with: {/fuelTanks/0/volumeM3: 800, /fuelTanks/1/volumeM3: 150}
  noFindings: [implausible-value, verdict-in-doubt]
- title: A gas tank with a zero too many, and a density in t/m³
  rules: [doubt.gas-days, doubt.density, doubt.filling-rate]
  ship: dual
  with: {/fuelTanks/0/volumeM3: 30000, /fuelTanks/1/densityKgM3: 1, /fuelTanks/1/fillingRate: 0.5}
  findings: ["implausible-value~gas tanks last 475 days", "inconsistent-input~density is 1.00 kg/m³", "implausible-value~filling rate is 0.500"]
- title: Boil-off as a fraction, and a hundredth of it reliquefied
  rules: [doubt.boil-off, doubt.reliquefied-share]
  ship: lng
  with: {/lngCargo: {boilOffPctPerDay: 0.0015, reliquefiedShare: 0.01}}
  findings: ["implausible-value~boil-off is 0.00150% a day", "implausible-value~share of 0.0100"]
- title: A boil-off rate with no share
  rules: [doubt.share-unstated]
  ship: lng
  with: {/referenceSpeedKn: 7.5, /lngCargo: {boilOffPctPerDay: 0.15, compressor: none}}
  findings: ["verdict-in-doubt~no share is stated"]
- title: Boil-off burnt with no compressor
  rules: [doubt.compressor-unstated]
  ship: electric-dual
  findings: ["implausible-value@/lngCargo/compressor"]
- title: A compressor of none is a value
  ship: electric-dual
  with: {/lngCargo/compressor: none}
  noFindings: ["implausible-value@/lngCargo/compressor"]
- title: Nothing is done with the boil-off
  rules: [doubt.boil-off-unhandled]
  ship: lng
  findings: ["implausible-value@/lngCargo"]
- title: An ethane carrier entered as an LNG carrier
  rules: [doubt.lng-carrier-on-other-gas]
  ship: dual
  with: {/ship: {type: lng-carrier, deadweightT: 58000, contractDate: "2023-03-01"}, /lngCargo: {compressor: none}, /mainEngines/0/mcrKw: 15000, /referenceSpeedKn: 15, /mainEngines/0/gasMode/fuel: ethane, /fuelTanks/0: {fuel: ethane, volumeM3: 3000, densityKgM3: 545, fillingRate: 0.95}}
  findings: ["verdict-in-doubt@/ship/type~gas carrier"]
- title: A table of lighting alone
  rules: [doubt.load-against-formula, doubt.machinery-load, doubt.air-conditioning-load]
  ship: whole
  with: {/powerTable: {loads: [{group: I, ratedKw: 30, ku: 1}]}}
  findings: ["inconsistent-input@/powerTable~6.19% of the formula's", "implausible-value~machinery takes 0.00%", "implausible-value~air conditioning takes 0.00%"]
- title: A ferry with no lighting, galley or cabins
  rules: [doubt.ferry-load, doubt.load-against-size, doubt.lighting-load, doubt.hotel-load]
  ship: ferry
  with: {/powerTable/loads: [{group: B, ratedKw: 400, ku: 1}, {group: F, ratedKw: 500, ku: 1}]}
  findings: ["implausible-value~43.7% of that of a typical ship", "implausible-value~lighting takes 0.00%", "implausible-value~accommodation take 0.00%"]
- title: A cruise ship with a hotel load of 400 kW
  rules: [doubt.cruise-load]
  ship: cruise
  with: {/powerTable/totalKw: 400}
  findings: ["inconsistent-input~2.91% of that of a typical ship"]
- title: A table that leaves the reliquefaction plant out
  rules: [doubt.load-against-cargo]
  ship: lng
  with: {/lngCargo: {boilOffPctPerDay: 0.1, reliquefiedShare: 1}, /powerTable: {totalKw: 1400}}
  findings: ["implausible-value~55.7% of the least"]
- title: A total with no rows decides the verdict
  rules: [doubt.total-only]
  ship: tabled
  with: {/powerTable: {totalKw: 310}}
  findings: ["verdict-in-doubt~P_AE by the formula"]
  noFindings: ["implausible-value"]
- title: A total with no rows decides it only together with another doubt
  ship: whole
  with: {/powerTable: {totalKw: 310}, /ship/structuralEnhancementT: 2000, /referenceSpeedKn: 13.95}
  findings: ["verdict-in-doubt~, and the structural enhancement at"]
- title: So it does on a ferry
  rules: [doubt.total-only-passenger]
  ship: ferry
  with: {/powerTable/loads: null, /powerTable/totalKw: 1100, /mainEngines/0/mcrKw: 16500}
  findings: ["verdict-in-doubt~usual electric load of 2,060 kW"]
  noFindings: ["implausible-value"]
- title: Loads in group N decide the verdict
  rules: [doubt.cargo-loads]
  ship: tabled
  with: {/powerTable/loads/3: {group: N, ratedKw: 150, ku: 1}}
  findings: ["verdict-in-doubt~group N"]
  noFindings: ["implausible-value"]
- title: A table for winter decides the verdict
  rules: [doubt.winter-table]
  ship: tabled
  with: {/powerTable/condition: {airC: 14}}
  findings: ["verdict-in-doubt~summer load of 485 kW"]
- title: A trial after delivery
  rules: [doubt.trial-date]
  ship: whole
  with: {/seaTrial: {date: "2025-09-02"}}
  findings: ["inconsistent-input@/seaTrial/date"]
- title: A conversion at the design stage, and before the contract
  rules: [doubt.conversion-stage, doubt.conversion-before-contract]
  ship: whole
  with: {/ship/deliveryDate: null, /conversion: {date: "2016-01-01", regardedAsNew: true}}
  findings: ["inconsistent-input@/conversion", "inconsistent-input@/conversion/date"]
- title: Twelve years from contract to delivery
  rules: [doubt.building-time]
  ship: whole
  with: {/ship/contractDate: "2015-03-01", /ship/deliveryDate: "2027-06-01"}
  findings: ["implausible-value@/ship/contractDate", "verdict-in-doubt"]
- title: Seven years are ordinary
  ship: whole
  with: {/ship/contractDate: "2020-06-01", /ship/deliveryDate: "2027-06-01"}
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: No contract date gives the kinder phase
  rules: [doubt.contract-unstated]
  ship: whole
  with: {/ship/contractDate: null, /ship/deliveryDate: "2026-07-01"}
  findings: ["verdict-in-doubt@/ship/contractDate"]
- title: A day earlier, no ordinary contract would reach phase 3
  ship: whole
  with: {/ship/contractDate: null, /ship/deliveryDate: "2026-06-30"}
  noFindings: ["verdict-in-doubt"]
- title: An old contract and no delivery date
  rules: [doubt.delivery-unstated]
  ship: whole
  with: {/ship/contractDate: "1923-03-01", /ship/deliveryDate: null}
  verdict: out-of-scope
  findings: ["verdict-in-doubt@/ship/deliveryDate"]
- title: A containership with the notation of a bulk carrier
  rules: [doubt.notation-of-other-type]
  ship: whole
  with: {/ship: {type: containership, deadweightT: 82000, lightweightT: 24000, csr: true, contractDate: "2023-03-01"}, /referenceSpeedKn: 13}
  findings: ["verdict-in-doubt@/ship/type~its notation"]
- title: A containership with the hull of one
  rules: [doubt.hull-of-other-type]
  ship: whole
  with: {/ship/type: containership, /referenceSpeedKn: 13}
  findings: ["verdict-in-doubt@/ship/type~its hull"]
- title: A very large passenger ship
  rules: [doubt.large-passenger-ship]
  ship: cruise
  with: {/ship: {type: passenger, grossTonnage: 100000, contractDate: "2023-03-01"}}
  verdict: out-of-scope
  findings: ["verdict-in-doubt@/ship/type~cruise ship"]
- title: An LNG carrier entered as other
  rules: [doubt.other-with-cargo]
  ship: lng
  with: {/ship/type: other, /lngCargo: {compressor: none}}
  findings: ["inconsistent-input@/ship/type"]
- title: Polar category A with no ice class
  rules: [doubt.polar-without-ice-class]
  ship: whole
  with: {/ship/polarCategory: A}
  findings: ["implausible-value@/ship/polarCategory", "verdict-in-doubt"]
- title: A very large ship on domestic voyages
  rules: [doubt.large-domestic]
  ship: bulk
  with: {/ship/domesticOnly: true, /ship/grossTonnage: 50001}
  findings: ["implausible-value@/ship/domesticOnly", "verdict-in-doubt"]
- title: An index below zero is never a pass
  rules: [doubt.index-not-positive]
  ship: whole
  with: {/innovativeTechnologies: [{category: B-1, powerKw: 9000}]}
  verdict: incomplete
  findings: ["not-covered~comes to -"]
- title: A true ammonia ship is not told to look for a slip
  ship: whole
  with: {/mainEngines/0/fuel: ammonia, /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 380}], /customFuels: [{id: ammonia, carbonFactor: 0, lcvKjPerKg: 18600, reason: Flag letter}]}
  verdict: compliant
  findings: ["needs-acceptance"]
  noFindings: ["inconsistent-input", "implausible-value", "verdict-in-doubt"]
- title: Fields that count for nothing on this ship
  rules: [result.unused-field]
  ship: whole
  with: {/electricalEfficiency: 0.9, /boilers: [{fuel: hfo, capacityKgPerH: 2000}]}
  findings: ["unused-input@/electricalEfficiency", "unused-input@/boilers"]
- title: A two-stroke's SFC on a medium-speed engine
  rules: [doubt.medium-speed-efficiency]
  ship: whole
  with: {/mainEngines/0/testCycle: E2, /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 155}]}
  findings: ["implausible-value@/mainEngines/0/sfc/0/gPerKwh~efficiency of 54.4% for a medium-speed engine, where up to 53 is usual"]
- title: The same SFC is ordinary on the propeller curve
  ship: whole
  with: {/mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 155}]}
  noFindings: [implausible-value, verdict-in-doubt]
- title: And so it is at constant speed from 10 MW up
  ship: whole
  with: {/mainEngines/0/testCycle: E2, /mainEngines/0/mcrKw: 10000, /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 155}]}
  noFindings: [implausible-value, verdict-in-doubt]
- title: But a gas engine's figure is not
  ship: whole
  with: {/mainEngines/0/testCycle: E2, /mainEngines/0/mcrKw: 10000, /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 150}]}
  findings: ["implausible-value~efficiency of 56.2% for a medium-speed engine, where up to 55 is usual"]
- title: A general cargo ship entered as a refrigerated one
  rules: [doubt.hull-of-general-cargo]
  ship: whole
  with:
    /ship: {type: refrigerated-cargo, deadweightT: 8700, lightweightT: 3200, grossTonnage: 6100, lppM: 117, breadthM: 16.2, draughtM: 7.4,
      displacementM3: 11610, contractDate: "2023-03-01", deliveryDate: "2025-09-01"}
    /mainEngines/0/mcrKw: 3600
    /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 190}]
    /referenceSpeedKn: 13
  verdict: compliant
  findings: ["verdict-in-doubt@/ship/type~taken as a general cargo ship", "implausible-value~Check the length between perpendiculars, breadth and draught against"]
- title: A vehicle carrier entered as a refrigerated cargo carrier
  rules: [doubt.hull-of-roro]
  ship: whole
  with:
    /ship: {type: refrigerated-cargo, deadweightT: 19600, lightweightT: 17400, grossTonnage: 64000, lppM: 194, breadthM: 32.5, draughtM: 10.1,
      displacementM3: 36000, contractDate: "2021-03-01", deliveryDate: "2023-09-01"}
    /mainEngines/0/mcrKw: 15500
    /referenceSpeedKn: 19.3
  verdict: compliant
  findings: ["verdict-in-doubt@/ship/type~as its tonnage suggests"]
- title: The cargo volume entered again as the deadweight
  rules: [doubt.volume-copied]
  ship: bulk
  with: {/ship/deadweightT: 85000, /ship/cargoVolumeM3: 85000, /referenceSpeedKn: 14.2}
  verdict: compliant
  findings: ["verdict-in-doubt@/ship/deadweightT~since the two are the same figure"]
- title: A volume that differs from the deadweight is the ship's own
  ship: bulk
  with: {/ship/deadweightT: 85000, /ship/cargoVolumeM3: 86000, /referenceSpeedKn: 14.2}
  verdict: compliant
  noFindings: [verdict-in-doubt]
- title: The generator sets entered again as shaft generators
  rules: [doubt.shaft-generator-copied]
  ship: whole
  with: {/ship/contractDate: "2021-03-01", /ship/deliveryDate: "2023-09-01", /referenceSpeedKn: 13.8, /shaftGenerators: [{count: 2, ratedKw: 750}]}
  verdict: compliant
  findings: ["verdict-in-doubt@/shaftGenerators~no shaft generators, since their number and rating are those of the generator sets"]
- title: Shaft generators of another rating are the ship's own
  ship: whole
  with: {/ship/contractDate: "2021-03-01", /ship/deliveryDate: "2023-09-01", /referenceSpeedKn: 13.8, /shaftGenerators: [{count: 2, ratedKw: 700}]}
  verdict: compliant
  noFindings: [verdict-in-doubt]
- title: One engine of two on a ro-ro ship is tried, although a slip in its speed fits better
  ship: bulk
  with:
    /ship: {type: roro-cargo, deadweightT: 17300, lightweightT: 19300, grossTonnage: 62000, lppM: 227, breadthM: 34.6, draughtM: 7.3, displacementM3: 35700,
      contractDate: "2021-10-01", deliveryDate: "2023-10-01"}
    /mainEngines/0/mcrKw: 13500
    /mainEngines/0/sfc: [{loadPct: 75, gPerKwh: 165}]
    /referenceSpeedKn: 21.4
  verdict: compliant
  findings: ["implausible-value~in miles an hour", "verdict-in-doubt~27,000 kW"]
- title: A very large ship with no gross tonnage, said to stay at home
  ship: bulk
  with: {/ship/domesticOnly: true, /ship/grossTonnage: null, /ship/deadweightT: 100001, /mainEngines/0/mcrKw: 14000}
  findings: ["implausible-value@/ship/domesticOnly~So large a ship", "verdict-in-doubt@/ship/domesticOnly"]
- title: The number of cranes and their load swapped
  rules: [doubt.crane-count]
  ship: bulk
  with:
    /ship: {type: general-cargo, deadweightT: 16700, lightweightT: 6100, grossTonnage: 13000, lppM: 141.5, breadthM: 23, draughtM: 9,
      displacementM3: 22200, contractDate: "2023-03-01", deliveryDate: "2025-09-01"}
    /mainEngines/0/mcrKw: 6100
    /referenceSpeedKn: 15.8
    /cargoGear: {cranes: [{count: 30, swlT: 3, reachM: 17}]}
  verdict: compliant
  findings: ["implausible-value@/cargoGear/cranes/0/count~the number of cranes is 30", "verdict-in-doubt@/cargoGear/cranes/0/count"]
- title: One point of a curve has too little power
  rules: [doubt.curve-kink]
  ship: tested
  with:
    /speedPower/eedi: [{speedKn: 13, powerKw: 5650}, {speedKn: 13.5, powerKw: 6330}, {speedKn: 14, powerKw: 7060}, {speedKn: 14.5, powerKw: 7240},
      {speedKn: 15, powerKw: 8680}]
  verdict: compliant
  findings: ["implausible-value@/speedPower/eedi~times what the curve gives on either side of it", "verdict-in-doubt@/speedPower/eedi"]
- title: A curve that turns from the cube to the fifth power at the reference speed is ordinary
  ship: tested
  with: {/speedPower/eedi: [{speedKn: 13, powerKw: 5409}, {speedKn: 14.35, powerKw: 7275}, {speedKn: 15, powerKw: 9079}]}
  verdict: compliant
  noFindings: [implausible-value, verdict-in-doubt]
- title: The ballast curve entered for both draughts
  rules: [doubt.curve-copied]
  ship: tested
  with:
    /stage: final
    /speedPower/eedi: [{speedKn: 12, powerKw: 3400}, {speedKn: 17, powerKw: 9667}]
    /seaTrial: {atEediDraught: false, points: [{speedKn: 14, powerKw: 5400}, {speedKn: 15, powerKw: 6640}, {speedKn: 16, powerKw: 8060}]}
  findings: ["inconsistent-input@/speedPower/eedi~the curves for the two draughts are the same"]
- title: A day's solar yield entered as its power
  rules: [doubt.solar-saving]
  ship: whole
  with: {/referenceSpeedKn: 13.8, /innovativeTechnologies: [{category: C-2, powerKw: 240, availability: 1}]}
  verdict: compliant
  findings: ["implausible-value~category C-2 saves 49.5% of the electric power", "verdict-in-doubt@/innovativeTechnologies/0/powerKw"]
- title: Air lubrication listed twice
  rules: [doubt.technology-repeated]
  ship: whole
  with: {/referenceSpeedKn: 13.8, /innovativeTechnologies: [{category: B-1, powerKw: 200}, {category: B-1, powerKw: 200}]}
  verdict: compliant
  findings: ["verdict-in-doubt@/innovativeTechnologies/1~which repeats another"]
- title: Two rotors alike are both aboard
  ship: whole
  with:
    /referenceSpeedKn: 13.8
    /innovativeTechnologies: [{category: B-2, powerKw: 200, availability: 1}, {category: B-2, powerKw: 200, availability: 1}]
  verdict: compliant
  noFindings: [verdict-in-doubt]
- title: A ferry's table for winter, with the chillers off
  rules: [doubt.winter-cooling]
  ship: ferry
  with: {/powerTable/condition/airC: -5, /powerTable/loads/0/ratedKw: 1300, /powerTable/loads/1/ratedKw: 200, /mainEngines/0/mcrKw: 13500}
  verdict: compliant
  findings: ["verdict-in-doubt@/powerTable/condition/airC~a load of 3,280 kW with the usual air conditioning"]
- title: A shaft motor and a shaft generator in MW
  rules: [doubt.shaft-motor]
  ship: whole
  with: {/shaftMotors: [{ratedConsumptionKw: 0.97, efficiency: 0.96}], /shaftGenerators: [{ratedKw: 0.5}]}
  findings: ["implausible-value@/shaftMotors/0/ratedConsumptionKw~in MW it would be 970 kW", "implausible-value@/shaftGenerators/0/ratedKw~in MW it would be 500 kW"]
- title: One of two auxiliary engines in MW
  rules: [doubt.auxiliary-rating]
  ship: whole
  with:
    /auxiliaryEngines:
      - {count: 2, mcrKw: 800, testCycle: D2, fuel: diesel, sfc: [{loadPct: 50, gPerKwh: 210}]}
      - {mcrKw: 0.5, testCycle: D2, fuel: diesel, sfc: [{loadPct: 50, gPerKwh: 230}]}
  findings: ["implausible-value@/auxiliaryEngines/1/mcrKw~in MW it would be 500 kW"]
- title: An ore carrier of ice class IA Super
  rules: [doubt.large-ice-class]
  ship: bulk
  with: {/ship/deadweightT: 190001, /ship/grossTonnage: 100000, /ship/iceClass: IA Super, /ship/lppM: 290, /ship/breadthM: 47, /ship/draughtM: 18.4,
    /ship/displacementM3: 212000, /mainEngines/0/mcrKw: 16000}
  verdict: compliant
  findings: ["implausible-value@/ship/iceClass", "verdict-in-doubt@/ship/iceClass~no ice class"]
- title: A trial far above the power limit
  rules: [doubt.trial-above-limit]
  ship: tested
  with:
    /stage: final
    /propulsionLimitKw: 7000
    /seaTrial: {atEediDraught: false, points: [{speedKn: 14, powerKw: 5400}, {speedKn: 15, powerKw: 6640}, {speedKn: 16, powerKw: 8060}]}
  findings: ["implausible-value@/propulsionLimitKw~the trial reaches 115% of the power limit"]
- title: Years of two digits, taken for the last century
  rules: [doubt.last-century]
  ship: whole
  with: {/ship/contractDate: "1923-03-01", /ship/deliveryDate: "1925-09-01"}
  verdict: out-of-scope
  findings: ["inconsistent-input@/ship/contractDate~Check its century", "inconsistent-input@/ship/deliveryDate"]
- title: An existing ship of 1975 is merely out of scope
  ship: whole
  with: {/ship/contractDate: "1975-01-01", /ship/deliveryDate: "1977-09-01"}
  verdict: out-of-scope
  noFindings: [inconsistent-input, verdict-in-doubt]
- title: A ballast curve of many points entered as the laden one, before the trial
  rules: [doubt.laden-curve-as-ballast]
  ship: tested
  with:
    /speedPower:
      eedi: [{speedKn: 12, powerKw: 3700}, {speedKn: 14, powerKw: 5875}, {speedKn: 15, powerKw: 7227}, {speedKn: 16, powerKw: 8770}]
      trial: [{speedKn: 12, powerKw: 3700}, {speedKn: 14, powerKw: 5875}, {speedKn: 15, powerKw: 7227}, {speedKn: 16, powerKw: 8770}]
  verdict: compliant
  findings: ["verdict-in-doubt@/speedPower/eedi~a reference speed of 13.7 kn"]
- title: The heat in the exhaust entered as the power recovered
  rules: [doubt.heat-recovery]
  ship: whole
  with: {/innovativeTechnologies: [{category: C-1, powerKw: 1469}]}
  findings: ["implausible-value~category C-1 saves 13.0% of the engines' rating"]
- title: The depth entered as the draught of an ice-class ship
  rules: [doubt.ice-block]
  ship: bulk
  with:
    /ship: {type: general-cargo, deadweightT: 20200, lightweightT: 7400, grossTonnage: 16000, lppM: 156, breadthM: 24.3, draughtM: 12.9,
      displacementM3: 26900, iceClass: IC, contractDate: "2023-03-01", deliveryDate: "2025-09-01"}
    /mainEngines/0/mcrKw: 9000
    /referenceSpeedKn: 15.4
  verdict: compliant
  findings: ["implausible-value@/ship/draughtM~raises its capacity 1.45 times", "verdict-in-doubt@/ship/draughtM"]
- title: The CSR notation on a tanker too short for it
  rules: [doubt.short-csr]
  ship: bulk
  with: {/ship/type: tanker, /ship/csr: true, /ship/lightweightT: 6000, /ship/deadweightT: 22000, /ship/grossTonnage: 13000, /ship/lppM: 144.9}
  findings: ["implausible-value@/ship/csr~too short for the Common Structural Rules"]
- title: A bulk carrier of that length may have it
  ship: bulk
  with: {/ship/csr: true, /ship/lightweightT: 6000, /ship/deadweightT: 22000, /ship/grossTonnage: 13000, /ship/lppM: 144.9}
  noFindings: ["implausible-value@/ship/csr"]
- title: A ferry's table without its first page
  rules: [doubt.passenger-table-without-machinery]
  ship: ferry
  with:
    /powerTable/loads:
      [{group: F, ratedKw: 200, ku: 1}, {group: F, ratedKw: 200, ku: 1}, {group: F, ratedKw: 200, ku: 1}, {group: F, ratedKw: 200, ku: 1}, {group: G, ratedKw: 200, ku: 1},
       {group: G, ratedKw: 200, ku: 1}, {group: H, ratedKw: 200, ku: 1}, {group: H, ratedKw: 200, ku: 1}, {group: I, ratedKw: 200, ku: 1}, {group: I, ratedKw: 200, ku: 1}]
  findings: ["inconsistent-input@/powerTable/loads~no load in groups B and C"]
