# A reconstruction of Wnet-1 in Table I of Unger et al. (2000). All traffic is open-loop and
# one-way. The hot spot is the link from Calgary to Saskatoon: both lectures and the first four LANs
# offer it a little more than it can carry.
format: simkit-atm
version: 2
description: "ATM: 11 switches, 10 Ethernet and 2 MPEG sources"
extends: wnet-map
duration: 10s

defaults:
  switch: {latency: 0s}

traffic:
  lan:
    type: ethernet
    utilisation: [45%, 45%, 45%, 45%, 55%, 55%, 55%, 55%, 55%, 55%]
    from: [u-alberta, u-calgary, hpc-centre, hpc-centre, u-alberta,  u-calgary,  u-sask,    u-sask,   u-regina,   u-manitoba]
    to:   [u-sask,    u-sask,    u-sask,     u-regina,   hpc-centre, hpc-centre, u-calgary, u-regina, u-manitoba, u-regina]
  lecture:
    type: mpeg
    rate: 11Mbps
    pattern: I
    from: [u-alberta, u-calgary]
    to: u-sask
