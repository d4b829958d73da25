version: 1
title: A job of version 1
data: sample.csv
weight: w
strata: [stratum]
psu: psu
fay: 0.5
define:
  twice: 2 * y
steps:
  - {name: Weighting, command: calibrate, controls: totals.csv}
  - name: Mean
    command: estimate
    mean: &variables [y, twice]
    count: true
  - {name: Replicates, command: estimate, mean: *variables, table: replicates, where: y > 0}
  - {command: variance, from: Replicates}
