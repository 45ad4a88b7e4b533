# A reconstruction of Wnet-2 in Table I of Unger et al. (2000). The greedy TCP transfers from the
# supercomputer centre close feedback loops, and fill the link from Calgary to Edmonton.
format: simkit-atm
version: 2
description: "ATM: 11 switches, 25 sources of five kinds, with TCP"
extends: wnet-map
duration: 10s

traffic:
  voice:
    type: deterministic
    rate: 256kbps
    reverse-rate: 256kbps
    from: [u-alberta, u-sask]
    to:   [u-calgary, u-manitoba]
  telemetry:
    type: bernoulli
    rate: 500kbps
    reverse-rate: 100kbps
    from: [u-regina,   u-manitoba]
    to:   [hpc-centre, u-sask]
  lan:
    type: ethernet
    utilisation: 14%
    both-ways: on
    from: [u-alberta, u-calgary, hpc-centre, u-sask,   u-regina]
    to:   [u-sask,    u-regina,  u-manitoba, u-regina, u-manitoba]
  lecture:
    type: mpeg
    rate: 1.5Mbps
    both-ways: on
    from: [u-alberta, u-calgary, u-sask,     u-regina]
    to:   [u-calgary, u-sask,    u-manitoba, u-manitoba]
  transfer:
    type: tcp
    from: hpc-centre
    to: [u-alberta, u-alberta, edmonton]
