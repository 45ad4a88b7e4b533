# A reconstruction of Wnet-2 in Table I of Unger et al. (2000). It has more load than Wnet-1 but
# fewer events, so its routes are shorter, and the load is spread over the whole backbone.
format: simkit-atm
version: 2
description: "ATM: 11 switches, 25 sources of five kinds, with TCP"
extends: wnet-map
duration: 10s

defaults:
  switch: {latency: 0s}
  ethernet: {access-port: lan}
  mpeg: {access-port: video}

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
    utilisation: 32%
    from: [edmonton, edmonton, calgary,  calgary,   saskatoon, saskatoon, regina,    regina,   winnipeg, edmonton]
    to:   [calgary,  calgary,  edmonton, saskatoon, calgary,   winnipeg,  saskatoon, winnipeg, regina,   saskatoon]
  lecture:
    type: mpeg
    rate: 1Mbps
    pattern: I
    both-ways: on
    from: [u-alberta, u-calgary, u-sask,   u-regina]
    to:   [u-calgary, u-sask,    u-regina, u-manitoba]
  # The transfers go east, west and north. They never run out of data, and their windows set their
  # rates: a transfer that filled a backbone link would leave a potential parallelism below 10.
  transfer:
    type: tcp
    segment: 1460B
    receive-buffer: [8KiB, 8KiB, 4KiB]
    from: [hpc-centre, u-manitoba, hpc-centre]
    to:   [u-regina,   hpc-centre, u-alberta]
