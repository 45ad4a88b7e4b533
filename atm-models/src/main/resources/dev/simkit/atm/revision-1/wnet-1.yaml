# A reconstruction of Wnet-1 in Table I of Unger et al. (2000). All traffic is open-loop and
# one-way. The link from Calgary to Saskatoon is the hot spot.
format: simkit-atm
version: 2
description: "ATM: 11 switches, 10 Ethernet and 2 MPEG sources"
extends: wnet-map
duration: 10s

traffic:
  lan:
    type: ethernet
    utilisation: 48%
    from: [u-alberta, u-alberta,  u-calgary, hpc-centre, u-calgary, u-sask,    u-sask,     u-regina,   u-manitoba, u-manitoba]
    to:   [u-sask,    hpc-centre, u-regina,  u-manitoba, u-sask,    u-alberta, u-manitoba, hpc-centre, u-calgary,  u-regina]
  lecture:
    type: mpeg
    rate: 8Mbps
    from: [u-alberta, u-calgary]
    to:   [u-regina,  u-manitoba]
