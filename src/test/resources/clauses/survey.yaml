# "record" is what is on file; "due" is every document and point that must then be due.
- title: The design stage of a plain ship
  rules: [survey.documents, survey.points, survey.nox-files, survey.document-missing, survey.point-open]
  record: {documents: [technical-file], closedPoints: [review-documents]}
  due: [technical-file, nox-technical-files, lines-and-model, power-curves, tank-test-plan, tank-test-report,
    speed-calculation, review-documents, witness-tank-calibration, witness-model-tests]
  findings: [document-missing@/documents/power-curves, survey-point-open@/surveyPoints/witness-model-tests]
  noFindings: [document-missing@/documents/technical-file, survey-point-open@/surveyPoints/review-documents, no-preliminary]
- title: Documents that the dossier makes relevant
  rules: [survey.maker-sfc, survey.power-table, survey.power-limit, survey.gas-fuel]
  ship: dual
  with: {/mainEngines/0/sfcSource: maker, /auxiliaryEngines/0/sfcSource: maker, /powerTable: {totalKw: 300}, /propulsionLimitKw: 9000}
  record: {}
  due: [technical-file, maker-sfc, lines-and-model, power-curves, tank-test-plan, tank-test-report, speed-calculation,
    power-table, power-limit-file, gas-fuel-arrangement, review-documents, witness-tank-calibration, witness-model-tests]
- title: A final stage with nothing before it, and P_AE from a table
  rules: [survey.late-nox-files, survey.electrical-machinery, survey.no-preliminary]
  with: {/stage: final, /powerTable: {totalKw: 300}}
  record: {}
  due: [nox-technical-files, trial-programme, trial-report, stability-file, final-power-curves, revised-technical-file,
    as-built-lines, review-documents, witness-sea-trial, witness-electrical-machinery]
  findings: [no-preliminary]
- title: A final stage after an approved design, with a table that is not used
  with: {/stage: final, /powerTable: {totalKw: 470}}
  record: {earlierDocuments: [nox-technical-files], preliminaryApproved: true}
  due: [trial-programme, trial-report, stability-file, final-power-curves, revised-technical-file, as-built-lines,
    review-documents, witness-sea-trial]
  noFindings: [no-preliminary]
- title: A rise in power of 10% needs new trials
  rules: [survey.new-trials]
  with: {/stage: conversion, /mainEngines/0/mcrKw: 10560}
  record: {before: bulk}
  due: [trial-programme, trial-report, revised-technical-file, review-documents, witness-sea-trial]
- title: A smaller rise does not
  with: {/stage: conversion, /mainEngines/0/mcrKw: 10559}
  record: {before: bulk}
  due: [revised-technical-file, review-documents]
- title: A lengthening does
  ship: hull
  with: {/stage: conversion, /ship/lppM: 151}
  record: {before: hull}
  due: [trial-programme, trial-report, revised-technical-file, review-documents, witness-sea-trial]
- title: So does a conversion with no earlier record to rule it out
  with: {/stage: conversion}
  record: {}
  due: [trial-programme, trial-report, revised-technical-file, review-documents, witness-sea-trial]
